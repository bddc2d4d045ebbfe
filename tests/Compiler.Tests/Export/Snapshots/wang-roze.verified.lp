\ model base, formulation wang-roze
Maximize
 objective: 0 x_Saw__Saw + x_Saw__INOX_mill + 0 x_Saw__Frase + x_INOX_mill__Saw + 0 x_INOX_mill__INOX_mill
    + x_INOX_mill__Frase + 0 x_Frase__Saw + x_Frase__INOX_mill + 0 x_Frase__Frase
Subject To
 machine_Saw: x_Saw__Saw + x_Saw__INOX_mill + x_Saw__Frase = 1
 machine_INOX_mill: x_INOX_mill__Saw + x_INOX_mill__INOX_mill + x_INOX_mill__Frase = 1
 machine_Frase: x_Frase__Saw + x_Frase__INOX_mill + x_Frase__Frase = 1
 max_machines_Saw: - x_Saw__Saw + x_INOX_mill__Saw + x_Frase__Saw <= 0
 max_machines_INOX_mill: x_Saw__INOX_mill - x_INOX_mill__INOX_mill + x_Frase__INOX_mill <= 0
 max_machines_Frase: x_Saw__Frase + x_INOX_mill__Frase - x_Frase__Frase <= 0
 cells: x_Saw__Saw + x_INOX_mill__INOX_mill + x_Frase__Frase = 2
Binaries
 x_Saw__Saw
 x_Saw__INOX_mill
 x_Saw__Frase
 x_INOX_mill__Saw
 x_INOX_mill__INOX_mill
 x_INOX_mill__Frase
 x_Frase__Saw
 x_Frase__INOX_mill
 x_Frase__Frase
End
