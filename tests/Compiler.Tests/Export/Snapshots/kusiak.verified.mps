* model base, formulation kusiak
* The objective is negated: minimize it.
NAME          base
ROWS
 N  objective
 E  part_Pin
 E  part_Cap
 E  cells
 L  joins_Pin__Pin
 L  joins_Pin__Cap_1
 L  joins_Pin__Cap_2
 L  joins_Cap_1__Pin
 L  joins_Cap_1__Cap_1
 L  joins_Cap_1__Cap_2
 L  joins_Cap_2__Pin
 L  joins_Cap_2__Cap_1
 L  joins_Cap_2__Cap_2
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x_Pin__Pin part_Pin 1
    x_Pin__Pin cells    1
    x_Pin__Pin joins_Pin__Pin 1
    x_Pin__Pin joins_Cap_1__Pin -1
    x_Pin__Pin joins_Cap_2__Pin -1
    x_Pin__Cap_1 objective -1
    x_Pin__Cap_1 part_Pin 1
    x_Pin__Cap_1 joins_Pin__Cap_1 1
    x_Pin__Cap_2 part_Pin 1
    x_Pin__Cap_2 joins_Pin__Cap_2 1
    x_Cap_1__Pin objective -1
    x_Cap_1__Pin part_Cap 1
    x_Cap_1__Pin joins_Cap_1__Pin 1
    x_Cap_1__Cap_1 part_Cap 1
    x_Cap_1__Cap_1 cells 1
    x_Cap_1__Cap_1 joins_Pin__Cap_1 -1
    x_Cap_1__Cap_1 joins_Cap_1__Cap_1 1
    x_Cap_1__Cap_1 joins_Cap_2__Cap_1 -1
    x_Cap_1__Cap_2 objective -2
    x_Cap_1__Cap_2 part_Cap 1
    x_Cap_1__Cap_2 joins_Cap_1__Cap_2 1
    x_Cap_2__Pin part_Cap 1
    x_Cap_2__Pin joins_Cap_2__Pin 1
    x_Cap_2__Cap_1 objective -2
    x_Cap_2__Cap_1 part_Cap 1
    x_Cap_2__Cap_1 joins_Cap_2__Cap_1 1
    x_Cap_2__Cap_2 part_Cap 1
    x_Cap_2__Cap_2 cells 1
    x_Cap_2__Cap_2 joins_Pin__Cap_2 -1
    x_Cap_2__Cap_2 joins_Cap_1__Cap_2 -1
    x_Cap_2__Cap_2 joins_Cap_2__Cap_2 1
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS       part_Pin  1
    RHS       part_Cap  1
    RHS       cells     2
    RHS       joins_Pin__Pin 1
    RHS       joins_Cap_1__Cap_1 1
    RHS       joins_Cap_2__Cap_2 1
BOUNDS
 BV BOUND     x_Pin__Pin
 BV BOUND     x_Pin__Cap_1
 BV BOUND     x_Pin__Cap_2
 BV BOUND     x_Cap_1__Pin
 BV BOUND     x_Cap_1__Cap_1
 BV BOUND     x_Cap_1__Cap_2
 BV BOUND     x_Cap_2__Pin
 BV BOUND     x_Cap_2__Cap_1
 BV BOUND     x_Cap_2__Cap_2
ENDATA
