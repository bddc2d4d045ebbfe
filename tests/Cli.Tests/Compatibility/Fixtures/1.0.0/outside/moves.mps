* model relocation, formulation compact
* moves = objective * 2.5
NAME          relocation
ROWS
 N  objective
 E  machine_Saw
 E  machine_Lathe
 E  machine_Frase_2
 E  machine_Drill
 E  machine_work
 E  machine_budget
 G  min_machines_1
 G  min_machines_2
 L  max_machines_1
 L  max_machines_2
 E  together1_work_1
 E  together1_work_2
 L  apart2_1
 L  apart2_2
 L  order_Lathe_2
 G  leaves_Saw_Lathe_1
 G  leaves_Saw_Lathe_2
 G  leaves_Lathe_work_1
 G  leaves_Lathe_work_2
 G  leaves_Lathe_Drill_1
 G  leaves_Lathe_Drill_2
 G  leaves_Frase_2_Drill_1
 G  leaves_Frase_2_Drill_2
 G  leaves_Drill_budget_1
 G  leaves_Drill_budget_2
 G  leaves_work_budget_1
 G  leaves_work_budget_2
 G  leaves_Lathe_Frase_2_1
 G  leaves_Lathe_Frase_2_2
 E  cut_Saw_Lathe
 E  cut_Lathe_work
 E  cut_Lathe_Drill
 E  cut_Frase_2_Drill
 E  cut_Drill_budget
 E  cut_work_budget
 E  cut_Lathe_Frase_2
 G  neighbours_Lathe
 E  part_pin
 E  part_price
 E  part_Bonnet
 E  part_join
 E  part_gap
 E  part_lot
 G  crosses_Bonnet_1_Lathe_Drill
 G  crosses_Bonnet_2_Frase_2_Drill
 G  crosses_Bonnet_2_Drill_budget
 G  crosses_lot_cost_Frase_2_Drill
 G  crosses_lot_setup_Saw_Lathe
 G  crosses_lot_setup_Lathe_Frase_2
 G  sum
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x_Saw_1   machine_Saw 1
    x_Saw_1   min_machines_1 1
    x_Saw_1   max_machines_1 1
    x_Saw_1   together1_work_1 -1
    x_Saw_1   leaves_Saw_Lathe_1 -1
    x_Saw_2   machine_Saw 1
    x_Saw_2   min_machines_2 1
    x_Saw_2   max_machines_2 1
    x_Saw_2   together1_work_2 -1
    x_Saw_2   leaves_Saw_Lathe_2 -1
    x_Lathe_1 machine_Lathe 1
    x_Lathe_1 min_machines_1 1
    x_Lathe_1 max_machines_1 1
    x_Lathe_1 apart2_1  1
    x_Lathe_1 leaves_Saw_Lathe_1 1
    x_Lathe_1 leaves_Lathe_work_1 -1
    x_Lathe_1 leaves_Lathe_Drill_1 -1
    x_Lathe_1 leaves_Lathe_Frase_2_1 -1
    x_Lathe_2 machine_Lathe 1
    x_Lathe_2 min_machines_2 1
    x_Lathe_2 max_machines_2 1
    x_Lathe_2 apart2_2  1
    x_Lathe_2 order_Lathe_2 1
    x_Lathe_2 leaves_Saw_Lathe_2 1
    x_Lathe_2 leaves_Lathe_work_2 -1
    x_Lathe_2 leaves_Lathe_Drill_2 -1
    x_Lathe_2 leaves_Lathe_Frase_2_2 -1
    x_Frase_2_1 machine_Frase_2 1
    x_Frase_2_1 min_machines_1 1
    x_Frase_2_1 max_machines_1 1
    x_Frase_2_1 leaves_Frase_2_Drill_1 -1
    x_Frase_2_1 leaves_Lathe_Frase_2_1 1
    x_Frase_2_2 machine_Frase_2 1
    x_Frase_2_2 min_machines_2 1
    x_Frase_2_2 max_machines_2 1
    x_Frase_2_2 leaves_Frase_2_Drill_2 -1
    x_Frase_2_2 leaves_Lathe_Frase_2_2 1
    x_Drill_1 machine_Drill 1
    x_Drill_1 min_machines_1 1
    x_Drill_1 max_machines_1 1
    x_Drill_1 leaves_Lathe_Drill_1 1
    x_Drill_1 leaves_Frase_2_Drill_1 1
    x_Drill_1 leaves_Drill_budget_1 -1
    x_Drill_2 machine_Drill 1
    x_Drill_2 min_machines_2 1
    x_Drill_2 max_machines_2 1
    x_Drill_2 leaves_Lathe_Drill_2 1
    x_Drill_2 leaves_Frase_2_Drill_2 1
    x_Drill_2 leaves_Drill_budget_2 -1
    x_work_1  machine_work 1
    x_work_1  min_machines_1 1
    x_work_1  max_machines_1 1
    x_work_1  together1_work_1 1
    x_work_1  leaves_Lathe_work_1 1
    x_work_1  leaves_work_budget_1 -1
    x_work_2  machine_work 1
    x_work_2  min_machines_2 1
    x_work_2  max_machines_2 1
    x_work_2  together1_work_2 1
    x_work_2  leaves_Lathe_work_2 1
    x_work_2  leaves_work_budget_2 -1
    x_budget_1 machine_budget 1
    x_budget_1 min_machines_1 1
    x_budget_1 max_machines_1 1
    x_budget_1 apart2_1 1
    x_budget_1 leaves_Drill_budget_1 1
    x_budget_1 leaves_work_budget_1 1
    x_budget_2 machine_budget 1
    x_budget_2 min_machines_2 1
    x_budget_2 max_machines_2 1
    x_budget_2 apart2_2 1
    x_budget_2 leaves_Drill_budget_2 1
    x_budget_2 leaves_work_budget_2 1
    MARKER    'MARKER'                 'INTEND'
    z_Saw_Lathe_1 leaves_Saw_Lathe_1 1
    z_Saw_Lathe_1 cut_Saw_Lathe 1
    z_Saw_Lathe_2 leaves_Saw_Lathe_2 1
    z_Saw_Lathe_2 cut_Saw_Lathe 1
    z_Lathe_work_1 leaves_Lathe_work_1 1
    z_Lathe_work_1 cut_Lathe_work 1
    z_Lathe_work_2 leaves_Lathe_work_2 1
    z_Lathe_work_2 cut_Lathe_work 1
    z_Lathe_Drill_1 leaves_Lathe_Drill_1 1
    z_Lathe_Drill_1 cut_Lathe_Drill 1
    z_Lathe_Drill_2 leaves_Lathe_Drill_2 1
    z_Lathe_Drill_2 cut_Lathe_Drill 1
    z_Frase_2_Drill_1 leaves_Frase_2_Drill_1 1
    z_Frase_2_Drill_1 cut_Frase_2_Drill 1
    z_Frase_2_Drill_2 leaves_Frase_2_Drill_2 1
    z_Frase_2_Drill_2 cut_Frase_2_Drill 1
    z_Drill_budget_1 leaves_Drill_budget_1 1
    z_Drill_budget_1 cut_Drill_budget 1
    z_Drill_budget_2 leaves_Drill_budget_2 1
    z_Drill_budget_2 cut_Drill_budget 1
    z_work_budget_1 leaves_work_budget_1 1
    z_work_budget_1 cut_work_budget 1
    z_work_budget_2 leaves_work_budget_2 1
    z_work_budget_2 cut_work_budget 1
    z_Lathe_Frase_2_1 leaves_Lathe_Frase_2_1 1
    z_Lathe_Frase_2_1 cut_Lathe_Frase_2 1
    z_Lathe_Frase_2_2 leaves_Lathe_Frase_2_2 1
    z_Lathe_Frase_2_2 cut_Lathe_Frase_2 1
    d_Saw_Lathe cut_Saw_Lathe -1
    d_Saw_Lathe neighbours_Lathe 1
    d_Saw_Lathe crosses_lot_setup_Saw_Lathe -1
    d_Saw_Lathe sum     -132
    d_Lathe_work cut_Lathe_work -1
    d_Lathe_work neighbours_Lathe 1
    d_Lathe_work sum    -100
    d_Lathe_Drill cut_Lathe_Drill -1
    d_Lathe_Drill neighbours_Lathe 1
    d_Lathe_Drill crosses_Bonnet_1_Lathe_Drill -1
    d_Frase_2_Drill cut_Frase_2_Drill -1
    d_Frase_2_Drill crosses_Bonnet_2_Frase_2_Drill -1
    d_Frase_2_Drill crosses_lot_cost_Frase_2_Drill -1
    d_Drill_budget cut_Drill_budget -1
    d_Drill_budget crosses_Bonnet_2_Drill_budget -1
    d_Drill_budget sum  -28
    d_work_budget cut_work_budget -1
    d_work_budget sum   -2
    d_Lathe_Frase_2 cut_Lathe_Frase_2 -1
    d_Lathe_Frase_2 neighbours_Lathe 1
    d_Lathe_Frase_2 crosses_lot_setup_Lathe_Frase_2 -1
    u_pin     part_pin  1
    u_price   part_price 1
    u_Bonnet_1 part_Bonnet 1
    u_Bonnet_1 crosses_Bonnet_1_Lathe_Drill -1
    u_Bonnet_2 part_Bonnet 1
    u_Bonnet_2 crosses_Bonnet_2_Frase_2_Drill -1
    u_Bonnet_2 crosses_Bonnet_2_Drill_budget -1
    u_join    part_join 1
    u_gap     part_gap  1
    u_lot_cost part_lot 1
    u_lot_cost crosses_lot_cost_Frase_2_Drill -1
    u_lot_setup part_lot 1
    u_lot_setup crosses_lot_setup_Saw_Lathe -1
    u_lot_setup crosses_lot_setup_Lathe_Frase_2 -1
    c_Bonnet_1_Lathe_Drill crosses_Bonnet_1_Lathe_Drill 1
    c_Bonnet_1_Lathe_Drill sum -5
    c_Bonnet_2_Frase_2_Drill crosses_Bonnet_2_Frase_2_Drill 1
    c_Bonnet_2_Frase_2_Drill sum -5
    c_Bonnet_2_Drill_budget crosses_Bonnet_2_Drill_budget 1
    c_Bonnet_2_Drill_budget sum -5
    c_lot_cost_Frase_2_Drill crosses_lot_cost_Frase_2_Drill 1
    c_lot_cost_Frase_2_Drill sum -12
    c_lot_setup_Saw_Lathe crosses_lot_setup_Saw_Lathe 1
    c_lot_setup_Saw_Lathe sum -12
    c_lot_setup_Lathe_Frase_2 crosses_lot_setup_Lathe_Frase_2 1
    c_lot_setup_Lathe_Frase_2 sum -12
    MARKER    'MARKER'                 'INTORG'
    total     objective 1
    total     sum       1
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS       machine_Saw 1
    RHS       machine_Lathe 1
    RHS       machine_Frase_2 1
    RHS       machine_Drill 1
    RHS       machine_work 1
    RHS       machine_budget 1
    RHS       min_machines_1 2
    RHS       min_machines_2 2
    RHS       max_machines_1 4
    RHS       max_machines_2 4
    RHS       apart2_1  1
    RHS       apart2_2  1
    RHS       neighbours_Lathe 1
    RHS       part_pin  1
    RHS       part_price 1
    RHS       part_Bonnet 1
    RHS       part_join 1
    RHS       part_gap  1
    RHS       part_lot  1
    RHS       crosses_Bonnet_1_Lathe_Drill -1
    RHS       crosses_Bonnet_2_Frase_2_Drill -1
    RHS       crosses_Bonnet_2_Drill_budget -1
    RHS       crosses_lot_cost_Frase_2_Drill -1
    RHS       crosses_lot_setup_Saw_Lathe -1
    RHS       crosses_lot_setup_Lathe_Frase_2 -1
BOUNDS
 BV BOUND     x_Saw_1
 BV BOUND     x_Saw_2
 BV BOUND     x_Lathe_1
 BV BOUND     x_Lathe_2
 BV BOUND     x_Frase_2_1
 BV BOUND     x_Frase_2_2
 BV BOUND     x_Drill_1
 BV BOUND     x_Drill_2
 BV BOUND     x_work_1
 BV BOUND     x_work_2
 BV BOUND     x_budget_1
 BV BOUND     x_budget_2
 LO BOUND     total     0
 PL BOUND     total
ENDATA
