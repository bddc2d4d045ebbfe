\ model base, formulation ql
Minimize
 objective: 0 x_Saw_1 + 0 x_Saw_2 + 0 x_Lathe_1 + 0 x_Lathe_2 + 0 x_Frase_2_1 + 0 x_Frase_2_2 + 0 x_Drill_1
    + 0 x_Drill_2 + 0 x_work_1 + 0 x_work_2 + 0 x_budget_1 + 0 x_budget_2 + 0 x_Test_bench_1 + 0 x_Test_bench_2
    + 0 y_pin_1 + 0 y_pin_2 + 0 y_price_1 + 0 y_price_2 + 0 y_Bonnet_1_1 + 0 y_Bonnet_1_2 + 0 y_Bonnet_2_1
    + 0 y_Bonnet_2_2 + 0 y_join_1 + 0 y_join_2 + 0 y_gap_1 + 0 y_gap_2 + 0 y_lot_cost_1 + 0 y_lot_cost_2
    + 0 y_lot_setup_1 + 0 y_lot_setup_2 + z_Saw_1 + z_Saw_2 + z_Lathe_1 + z_Lathe_2 + z_Frase_2_1 + z_Frase_2_2
    + z_Drill_1 + z_Drill_2 + z_work_1 + z_work_2 + z_budget_1 + z_budget_2 + z_Test_bench_1 + z_Test_bench_2
Subject To
 machine_Saw: x_Saw_1 + x_Saw_2 = 1
 machine_Lathe: x_Lathe_1 + x_Lathe_2 = 1
 machine_Frase_2: x_Frase_2_1 + x_Frase_2_2 = 1
 machine_Drill: x_Drill_1 + x_Drill_2 = 1
 machine_work: x_work_1 + x_work_2 = 1
 machine_budget: x_budget_1 + x_budget_2 = 1
 machine_Test_bench: x_Test_bench_1 + x_Test_bench_2 = 1
 machines_in_1__min: x_Saw_1 + x_Lathe_1 + x_Frase_2_1 + x_Drill_1 + x_work_1 + x_budget_1 + x_Test_bench_1 >= 2
 machines_in_1__max: x_Saw_1 + x_Lathe_1 + x_Frase_2_1 + x_Drill_1 + x_work_1 + x_budget_1 + x_Test_bench_1 <= 4
 machines_in_2__min: x_Saw_2 + x_Lathe_2 + x_Frase_2_2 + x_Drill_2 + x_work_2 + x_budget_2 + x_Test_bench_2 >= 2
 machines_in_2__max: x_Saw_2 + x_Lathe_2 + x_Frase_2_2 + x_Drill_2 + x_work_2 + x_budget_2 + x_Test_bench_2 <= 4
 part_pin: y_pin_1 + y_pin_2 = 1
 part_price: y_price_1 + y_price_2 = 1
 part_Bonnet: y_Bonnet_1_1 + y_Bonnet_1_2 + y_Bonnet_2_1 + y_Bonnet_2_2 = 1
 part_join: y_join_1 + y_join_2 = 1
 part_gap: y_gap_1 + y_gap_2 = 1
 part_lot: y_lot_cost_1 + y_lot_cost_2 + y_lot_setup_1 + y_lot_setup_2 = 1
 parts_in_1__min: y_pin_1 + y_price_1 + y_Bonnet_1_1 + y_Bonnet_2_1 + y_join_1 + y_gap_1 + y_lot_cost_1
    + y_lot_setup_1 >= 1
 parts_in_1__max: y_pin_1 + y_price_1 + y_Bonnet_1_1 + y_Bonnet_2_1 + y_join_1 + y_gap_1 + y_lot_cost_1
    + y_lot_setup_1 <= 6
 parts_in_2__min: y_pin_2 + y_price_2 + y_Bonnet_1_2 + y_Bonnet_2_2 + y_join_2 + y_gap_2 + y_lot_cost_2
    + y_lot_setup_2 >= 1
 parts_in_2__max: y_pin_2 + y_price_2 + y_Bonnet_1_2 + y_Bonnet_2_2 + y_join_2 + y_gap_2 + y_lot_cost_2
    + y_lot_setup_2 <= 6
 outside_Saw_1: z_Saw_1 - 3 x_Saw_1 + y_pin_1 + y_price_1 - y_lot_setup_2 >= -1
 outside_Saw_2: z_Saw_2 - 3 x_Saw_2 + y_pin_2 + y_price_2 - y_lot_setup_1 >= -1
 outside_Lathe_1: z_Lathe_1 - 4 x_Lathe_1 + y_pin_1 + y_price_1 - y_Bonnet_1_2 - y_lot_setup_2 >= -2
 outside_Lathe_2: z_Lathe_2 - 4 x_Lathe_2 + y_pin_2 + y_price_2 - y_Bonnet_1_1 - y_lot_setup_1 >= -2
 outside_Frase_2_1: z_Frase_2_1 - 2 x_Frase_2_1 + y_lot_cost_1 + y_lot_setup_1 - y_Bonnet_2_2 >= -1
 outside_Frase_2_2: z_Frase_2_2 - 2 x_Frase_2_2 + y_lot_cost_2 + y_lot_setup_2 - y_Bonnet_2_1 >= -1
 outside_Drill_1: z_Drill_1 - 3 x_Drill_1 + y_Bonnet_1_1 + y_Bonnet_2_1 + y_join_1 - y_lot_cost_2 >= -1
 outside_Drill_2: z_Drill_2 - 3 x_Drill_2 + y_Bonnet_1_2 + y_Bonnet_2_2 + y_join_2 - y_lot_cost_1 >= -1
 outside_work_1: z_work_1 - 2 x_work_1 + y_pin_1 + y_gap_1 >= 0
 outside_work_2: z_work_2 - 2 x_work_2 + y_pin_2 + y_gap_2 >= 0
 outside_budget_1: z_budget_1 - 3 x_budget_1 + y_join_1 + y_gap_1 - y_Bonnet_2_2 >= -1
 outside_budget_2: z_budget_2 - 3 x_budget_2 + y_join_2 + y_gap_2 - y_Bonnet_2_1 >= -1
 outside_Test_bench_1: z_Test_bench_1 - 3 x_Test_bench_1 + y_pin_1 + y_join_1 - y_lot_cost_2 >= -1
 outside_Test_bench_2: z_Test_bench_2 - 3 x_Test_bench_2 + y_pin_2 + y_join_2 - y_lot_cost_1 >= -1
Binaries
 x_Saw_1
 x_Saw_2
 x_Lathe_1
 x_Lathe_2
 x_Frase_2_1
 x_Frase_2_2
 x_Drill_1
 x_Drill_2
 x_work_1
 x_work_2
 x_budget_1
 x_budget_2
 x_Test_bench_1
 x_Test_bench_2
 y_pin_1
 y_pin_2
 y_price_1
 y_price_2
 y_Bonnet_1_1
 y_Bonnet_1_2
 y_Bonnet_2_1
 y_Bonnet_2_2
 y_join_1
 y_join_2
 y_gap_1
 y_gap_2
 y_lot_cost_1
 y_lot_cost_2
 y_lot_setup_1
 y_lot_setup_2
End
