* model base, formulation gp
* The objective is negated: minimize it.
NAME          base
ROWS
 N  objective
 E  machine_Saw
 E  machine_INOX_mill
 E  machine_Frase
 G  min_machines_Saw
 G  min_machines_INOX_mill
 G  min_machines_Frase
 L  max_machines_Saw
 L  max_machines_INOX_mill
 L  max_machines_Frase
 E  cells
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x_Saw__Saw machine_Saw 1
    x_Saw__Saw max_machines_Saw -1
    x_Saw__Saw cells    1
    x_Saw__INOX_mill objective -1
    x_Saw__INOX_mill machine_Saw 1
    x_Saw__INOX_mill min_machines_INOX_mill 1
    x_Saw__INOX_mill max_machines_INOX_mill 1
    x_Saw__Frase machine_Saw 1
    x_Saw__Frase min_machines_Frase 1
    x_Saw__Frase max_machines_Frase 1
    x_INOX_mill__Saw objective -1
    x_INOX_mill__Saw machine_INOX_mill 1
    x_INOX_mill__Saw min_machines_Saw 1
    x_INOX_mill__Saw max_machines_Saw 1
    x_INOX_mill__INOX_mill machine_INOX_mill 1
    x_INOX_mill__INOX_mill max_machines_INOX_mill -1
    x_INOX_mill__INOX_mill cells 1
    x_INOX_mill__Frase objective -1
    x_INOX_mill__Frase machine_INOX_mill 1
    x_INOX_mill__Frase min_machines_Frase 1
    x_INOX_mill__Frase max_machines_Frase 1
    x_Frase__Saw machine_Frase 1
    x_Frase__Saw min_machines_Saw 1
    x_Frase__Saw max_machines_Saw 1
    x_Frase__INOX_mill objective -1
    x_Frase__INOX_mill machine_Frase 1
    x_Frase__INOX_mill min_machines_INOX_mill 1
    x_Frase__INOX_mill max_machines_INOX_mill 1
    x_Frase__Frase machine_Frase 1
    x_Frase__Frase max_machines_Frase -1
    x_Frase__Frase cells 1
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS       machine_Saw 1
    RHS       machine_INOX_mill 1
    RHS       machine_Frase 1
    RHS       cells     2
BOUNDS
 BV BOUND     x_Saw__Saw
 BV BOUND     x_Saw__INOX_mill
 BV BOUND     x_Saw__Frase
 BV BOUND     x_INOX_mill__Saw
 BV BOUND     x_INOX_mill__INOX_mill
 BV BOUND     x_INOX_mill__Frase
 BV BOUND     x_Frase__Saw
 BV BOUND     x_Frase__INOX_mill
 BV BOUND     x_Frase__Frase
ENDATA
