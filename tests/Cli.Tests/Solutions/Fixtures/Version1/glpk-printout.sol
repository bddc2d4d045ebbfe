Problem:    base
Rows:       19
Columns:    24 (16 integer, 16 binary)
Non-zeros:  66
Status:     INTEGER OPTIMAL
Objective:  objective = 1 (MINimum)

   No.   Row name        Activity     Lower bound   Upper bound
------ ------------    ------------- ------------- -------------
     1 machine_Saw                 1             1             = 
     2 machine_Frase_1
                                   1             1             = 
     3 machine_Frase_1_2
                                   1             1             = 
     4 machine_end                 1             1             = 
     5 machines_in_1
                                   2             1             2 
     6 machines_in_2
                                   2             1             2 
     7 part_Shaft                  1             1             = 
     8 part_Pin                    1             1             = 
     9 part_Cover                  1             1             = 
    10 parts_in_1                  2             1             2 
    11 parts_in_2                  1             1             2 
    12 outside_Saw_1
                                  -1            -1               
    13 outside_Saw_2
                                   0            -1               
    14 outside_Frase_1_1
                                   0             0               
    15 outside_Frase_1_2
                                   0             0               
    16 outside_Frase_1_2_1
                                  -1            -1               
    17 outside_Frase_1_2_2
                                  -1            -1               
    18 outside_end_1
                                   1             0               
    19 outside_end_2
                                   0             0               

   No. Column name       Activity     Lower bound   Upper bound
------ ------------    ------------- ------------- -------------
     1 x_Saw_1      *              1             0             1 
     2 x_Saw_2      *              0             0             1 
     3 x_Frase_1_1  *              1             0             1 
     4 x_Frase_1_2  *              0             0             1 
     5 x_Frase_1_2_1
                    *              0             0             1 
     6 x_Frase_1_2_2
                    *              1             0             1 
     7 x_end_1      *              0             0             1 
     8 x_end_2      *              1             0             1 
     9 y_Shaft_1    *              1             0             1 
    10 y_Shaft_2    *              0             0             1 
    11 y_Pin_1      *              1             0             1 
    12 y_Pin_2      *              0             0             1 
    13 y_Cover_1_1  *              0             0             1 
    14 y_Cover_1_2  *              1             0             1 
    15 y_Cover_2_1  *              0             0             1 
    16 y_Cover_2_2  *              0             0             1 
    17 z_Saw_1                     0             0               
    18 z_Saw_2                     0             0               
    19 z_Frase_1_1                 0             0               
    20 z_Frase_1_2                 0             0               
    21 z_Frase_1_2_1
                                   0             0               
    22 z_Frase_1_2_2
                                   0             0               
    23 z_end_1                     0             0               
    24 z_end_2                     1             0               

Integer feasibility conditions:

KKT.PE: max.abs.err = 0.00e+00 on row 0
        max.rel.err = 0.00e+00 on row 0
        High quality

KKT.PB: max.abs.err = 0.00e+00 on row 0
        max.rel.err = 0.00e+00 on row 0
        High quality

End of output
