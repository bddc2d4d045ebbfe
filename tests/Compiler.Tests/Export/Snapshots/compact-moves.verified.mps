* model base, formulation compact
* moves = objective * 0.5
NAME          base
ROWS
 N  objective
 E  machine_Saw
 E  machine_INOX_mill
 E  machine_Frase
 G  min_machines_1
 G  min_machines_2
 L  max_machines_1
 L  max_machines_2
 L  order_INOX_mill_2
 G  leaves_Saw_INOX_mill_1
 G  leaves_Saw_INOX_mill_2
 G  leaves_INOX_mill_Frase_1
 G  leaves_INOX_mill_Frase_2
 E  cut_Saw_INOX_mill
 E  cut_INOX_mill_Frase
 G  neighbours_INOX_mill
 E  part_Pin
 E  part_Cap
 G  crosses_Cap_1_INOX_mill_Frase
 G  sum
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x_Saw_1   machine_Saw 1
    x_Saw_1   min_machines_1 1
    x_Saw_1   max_machines_1 1
    x_Saw_1   leaves_Saw_INOX_mill_1 -1
    x_Saw_2   machine_Saw 1
    x_Saw_2   min_machines_2 1
    x_Saw_2   max_machines_2 1
    x_Saw_2   leaves_Saw_INOX_mill_2 -1
    x_INOX_mill_1 machine_INOX_mill 1
    x_INOX_mill_1 min_machines_1 1
    x_INOX_mill_1 max_machines_1 1
    x_INOX_mill_1 leaves_Saw_INOX_mill_1 1
    x_INOX_mill_1 leaves_INOX_mill_Frase_1 -1
    x_INOX_mill_2 machine_INOX_mill 1
    x_INOX_mill_2 min_machines_2 1
    x_INOX_mill_2 max_machines_2 1
    x_INOX_mill_2 order_INOX_mill_2 1
    x_INOX_mill_2 leaves_Saw_INOX_mill_2 1
    x_INOX_mill_2 leaves_INOX_mill_Frase_2 -1
    x_Frase_1 machine_Frase 1
    x_Frase_1 min_machines_1 1
    x_Frase_1 max_machines_1 1
    x_Frase_1 leaves_INOX_mill_Frase_1 1
    x_Frase_2 machine_Frase 1
    x_Frase_2 min_machines_2 1
    x_Frase_2 max_machines_2 1
    x_Frase_2 leaves_INOX_mill_Frase_2 1
    MARKER    'MARKER'                 'INTEND'
    z_Saw_INOX_mill_1 leaves_Saw_INOX_mill_1 1
    z_Saw_INOX_mill_1 cut_Saw_INOX_mill 1
    z_Saw_INOX_mill_2 leaves_Saw_INOX_mill_2 1
    z_Saw_INOX_mill_2 cut_Saw_INOX_mill 1
    z_INOX_mill_Frase_1 leaves_INOX_mill_Frase_1 1
    z_INOX_mill_Frase_1 cut_INOX_mill_Frase 1
    z_INOX_mill_Frase_2 leaves_INOX_mill_Frase_2 1
    z_INOX_mill_Frase_2 cut_INOX_mill_Frase 1
    d_Saw_INOX_mill cut_Saw_INOX_mill -1
    d_Saw_INOX_mill neighbours_INOX_mill 1
    d_Saw_INOX_mill sum -5
    d_INOX_mill_Frase cut_INOX_mill_Frase -1
    d_INOX_mill_Frase neighbours_INOX_mill 1
    d_INOX_mill_Frase crosses_Cap_1_INOX_mill_Frase -1
    u_Pin     part_Pin  1
    u_Cap_1   part_Cap  1
    u_Cap_1   crosses_Cap_1_INOX_mill_Frase -1
    u_Cap_2   part_Cap  1
    c_Cap_1_INOX_mill_Frase crosses_Cap_1_INOX_mill_Frase 1
    c_Cap_1_INOX_mill_Frase sum -2
    MARKER    'MARKER'                 'INTORG'
    total     objective 1
    total     sum       1
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS       machine_Saw 1
    RHS       machine_INOX_mill 1
    RHS       machine_Frase 1
    RHS       min_machines_1 1
    RHS       min_machines_2 1
    RHS       max_machines_1 2
    RHS       max_machines_2 2
    RHS       neighbours_INOX_mill 1
    RHS       part_Pin  1
    RHS       part_Cap  1
    RHS       crosses_Cap_1_INOX_mill_Frase -1
BOUNDS
 BV BOUND     x_Saw_1
 BV BOUND     x_Saw_2
 BV BOUND     x_INOX_mill_1
 BV BOUND     x_INOX_mill_2
 BV BOUND     x_Frase_1
 BV BOUND     x_Frase_2
 LO BOUND     total     0
 PL BOUND     total
ENDATA
