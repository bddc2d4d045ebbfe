{ "SolutionInfo": { "Status": 2, "Runtime": 0.01, "ObjVal": 1, "ObjBound": 1, "MIPGap": 0, "SolCount": 1 },
  "Vars": [
    { "VarName": "x_Saw_1", "X": 1 },
    { "VarName": "x_Frase_1_1", "X": 1 },
    { "VarName": "x_Frase_1_2_2", "X": 1 },
    { "VarName": "x_end_2", "X": 1 },
    { "VarName": "y_Shaft_1", "X": 1 },
    { "VarName": "y_Pin_1", "X": 1 },
    { "VarName": "y_Cover_1_2", "X": 1 },
    { "VarName": "z_end_2", "X": 1 }
  ] }
