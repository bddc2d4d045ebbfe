\ model base, formulation compact
\ efficacy = objective / 3
Maximize
 objective: 0 s_Saw_INOX_mill + 0 s_Saw_Frase + 0 s_INOX_mill_Frase + 0 first_Saw + 0 first_INOX_mill
    + 0 first_Frase + 0 scaled_u_Pin + 0 scaled_u_Cap_1 + 0 scaled_u_Cap_2 + scaled_t_Saw__Pin + 0 scaled_t_Saw__Cap_1
    + 0 scaled_t_Saw__Cap_2 + scaled_t_INOX_mill__Pin + scaled_t_INOX_mill__Cap_1 + 0 scaled_t_INOX_mill__Cap_2
    + 0 scaled_t_Frase__Pin + scaled_t_Frase__Cap_1 + scaled_t_Frase__Cap_2 + 0 scaled_y_Saw__Pin + 0 scaled_y_Saw__Cap_1
    + 0 scaled_y_Saw__Cap_2 + 0 scaled_y_INOX_mill__Pin + 0 scaled_y_INOX_mill__Cap_1 + 0 scaled_y_INOX_mill__Cap_2
    + 0 scaled_y_Frase__Pin + 0 scaled_y_Frase__Cap_1 + 0 scaled_y_Frase__Cap_2 + 0 scale + 0 scaled_s_Saw_INOX_mill
    + 0 scaled_s_Saw_Frase + 0 scaled_s_INOX_mill_Frase + 0 scaled_first_Saw + 0 scaled_first_INOX_mill
    + 0 scaled_first_Frase
Subject To
 off_s_Saw_INOX_mill: scaled_s_Saw_INOX_mill - s_Saw_INOX_mill <= 0
 off_s_Saw_Frase: scaled_s_Saw_Frase - s_Saw_Frase <= 0
 off_s_INOX_mill_Frase: scaled_s_INOX_mill_Frase - s_INOX_mill_Frase <= 0
 cap_s_Saw_INOX_mill: scaled_s_Saw_INOX_mill - scale <= 0
 cap_s_Saw_Frase: scaled_s_Saw_Frase - scale <= 0
 cap_s_INOX_mill_Frase: scaled_s_INOX_mill_Frase - scale <= 0
 on_s_Saw_INOX_mill: scaled_s_Saw_INOX_mill - s_Saw_INOX_mill - scale >= -1
 on_s_Saw_Frase: scaled_s_Saw_Frase - s_Saw_Frase - scale >= -1
 on_s_INOX_mill_Frase: scaled_s_INOX_mill_Frase - s_INOX_mill_Frase - scale >= -1
 off_first_Saw: scaled_first_Saw - first_Saw <= 0
 off_first_INOX_mill: scaled_first_INOX_mill - first_INOX_mill <= 0
 off_first_Frase: scaled_first_Frase - first_Frase <= 0
 cap_first_Saw: scaled_first_Saw - scale <= 0
 cap_first_INOX_mill: scaled_first_INOX_mill - scale <= 0
 cap_first_Frase: scaled_first_Frase - scale <= 0
 on_first_Saw: scaled_first_Saw - first_Saw - scale >= -1
 on_first_INOX_mill: scaled_first_INOX_mill - first_INOX_mill - scale >= -1
 on_first_Frase: scaled_first_Frase - first_Frase - scale >= -1
 transitive_Saw_Frase_INOX_mill: s_Saw_Frase + s_INOX_mill_Frase - s_Saw_INOX_mill <= 1
 transitive_Saw_INOX_mill_Frase: s_Saw_INOX_mill + s_INOX_mill_Frase - s_Saw_Frase <= 1
 transitive_INOX_mill_Saw_Frase: s_Saw_INOX_mill + s_Saw_Frase - s_INOX_mill_Frase <= 1
 scaled_transitive_Saw_Frase_INOX_mill: scaled_s_Saw_Frase + scaled_s_INOX_mill_Frase - scaled_s_Saw_INOX_mill
    - scale <= 0
 scaled_transitive_Saw_INOX_mill_Frase: scaled_s_Saw_INOX_mill + scaled_s_INOX_mill_Frase - scaled_s_Saw_Frase
    - scale <= 0
 scaled_transitive_INOX_mill_Saw_Frase: scaled_s_Saw_INOX_mill + scaled_s_Saw_Frase - scaled_s_INOX_mill_Frase
    - scale <= 0
 leads_Saw: first_Saw >= 1
 leads_INOX_mill: first_INOX_mill + s_Saw_INOX_mill >= 1
 leads_Frase: first_Frase + s_Saw_Frase + s_INOX_mill_Frase >= 1
 scaled_leads_Saw: scaled_first_Saw - scale >= 0
 scaled_leads_INOX_mill: scaled_first_INOX_mill + scaled_s_Saw_INOX_mill - scale >= 0
 scaled_leads_Frase: scaled_first_Frase + scaled_s_Saw_Frase + scaled_s_INOX_mill_Frase - scale >= 0
 follows_Saw_INOX_mill: first_INOX_mill + s_Saw_INOX_mill <= 1
 follows_Saw_Frase: first_Frase + s_Saw_Frase <= 1
 follows_INOX_mill_Frase: first_Frase + s_INOX_mill_Frase <= 1
 scaled_follows_Saw_INOX_mill: scaled_first_INOX_mill + scaled_s_Saw_INOX_mill - scale <= 0
 scaled_follows_Saw_Frase: scaled_first_Frase + scaled_s_Saw_Frase - scale <= 0
 scaled_follows_INOX_mill_Frase: scaled_first_Frase + scaled_s_INOX_mill_Frase - scale <= 0
 min_cells: first_Saw + first_INOX_mill + first_Frase >= 2
 scaled_min_cells: scaled_first_Saw + scaled_first_INOX_mill + scaled_first_Frase - 2 scale >= 0
 max_cells: first_Saw + first_INOX_mill + first_Frase <= 2
 scaled_max_cells: scaled_first_Saw + scaled_first_INOX_mill + scaled_first_Frase - 2 scale <= 0
 max_machines_Saw: s_Saw_INOX_mill + s_Saw_Frase <= 1
 max_machines_INOX_mill: s_Saw_INOX_mill + s_INOX_mill_Frase <= 1
 max_machines_Frase: s_Saw_Frase + s_INOX_mill_Frase <= 1
 scaled_max_machines_Saw: scaled_s_Saw_INOX_mill + scaled_s_Saw_Frase - scale <= 0
 scaled_max_machines_INOX_mill: scaled_s_Saw_INOX_mill + scaled_s_INOX_mill_Frase - scale <= 0
 scaled_max_machines_Frase: scaled_s_Saw_Frase + scaled_s_INOX_mill_Frase - scale <= 0
 scaled_part_Pin: scaled_u_Pin - scale = 0
 scaled_part_Cap: scaled_u_Cap_1 + scaled_u_Cap_2 - scale = 0
 scaled_same_family_Saw_INOX_mill__Pin: scaled_t_Saw__Pin - scaled_t_INOX_mill__Pin + scaled_s_Saw_INOX_mill
    - scale <= 0
 scaled_same_family_Saw_INOX_mill__Cap_1: scaled_t_Saw__Cap_1 - scaled_t_INOX_mill__Cap_1 + scaled_s_Saw_INOX_mill
    - scale <= 0
 scaled_same_family_Saw_INOX_mill__Cap_2: scaled_t_Saw__Cap_2 - scaled_t_INOX_mill__Cap_2 + scaled_s_Saw_INOX_mill
    - scale <= 0
 scaled_same_family_Saw_Frase__Pin: scaled_t_Saw__Pin - scaled_t_Frase__Pin + scaled_s_Saw_Frase - scale <= 0
 scaled_same_family_Saw_Frase__Cap_1: scaled_t_Saw__Cap_1 - scaled_t_Frase__Cap_1 + scaled_s_Saw_Frase
    - scale <= 0
 scaled_same_family_Saw_Frase__Cap_2: scaled_t_Saw__Cap_2 - scaled_t_Frase__Cap_2 + scaled_s_Saw_Frase
    - scale <= 0
 scaled_same_family_INOX_mill_Saw__Pin: scaled_t_INOX_mill__Pin - scaled_t_Saw__Pin + scaled_s_Saw_INOX_mill
    - scale <= 0
 scaled_same_family_INOX_mill_Saw__Cap_1: scaled_t_INOX_mill__Cap_1 - scaled_t_Saw__Cap_1 + scaled_s_Saw_INOX_mill
    - scale <= 0
 scaled_same_family_INOX_mill_Saw__Cap_2: scaled_t_INOX_mill__Cap_2 - scaled_t_Saw__Cap_2 + scaled_s_Saw_INOX_mill
    - scale <= 0
 scaled_same_family_INOX_mill_Frase__Pin: scaled_t_INOX_mill__Pin - scaled_t_Frase__Pin + scaled_s_INOX_mill_Frase
    - scale <= 0
 scaled_same_family_INOX_mill_Frase__Cap_1: scaled_t_INOX_mill__Cap_1 - scaled_t_Frase__Cap_1 + scaled_s_INOX_mill_Frase
    - scale <= 0
 scaled_same_family_INOX_mill_Frase__Cap_2: scaled_t_INOX_mill__Cap_2 - scaled_t_Frase__Cap_2 + scaled_s_INOX_mill_Frase
    - scale <= 0
 scaled_same_family_Frase_Saw__Pin: scaled_t_Frase__Pin - scaled_t_Saw__Pin + scaled_s_Saw_Frase - scale <= 0
 scaled_same_family_Frase_Saw__Cap_1: scaled_t_Frase__Cap_1 - scaled_t_Saw__Cap_1 + scaled_s_Saw_Frase
    - scale <= 0
 scaled_same_family_Frase_Saw__Cap_2: scaled_t_Frase__Cap_2 - scaled_t_Saw__Cap_2 + scaled_s_Saw_Frase
    - scale <= 0
 scaled_same_family_Frase_INOX_mill__Pin: scaled_t_Frase__Pin - scaled_t_INOX_mill__Pin + scaled_s_INOX_mill_Frase
    - scale <= 0
 scaled_same_family_Frase_INOX_mill__Cap_1: scaled_t_Frase__Cap_1 - scaled_t_INOX_mill__Cap_1 + scaled_s_INOX_mill_Frase
    - scale <= 0
 scaled_same_family_Frase_INOX_mill__Cap_2: scaled_t_Frase__Cap_2 - scaled_t_INOX_mill__Cap_2 + scaled_s_INOX_mill_Frase
    - scale <= 0
 scaled_counted_at_most_Saw__Pin: scaled_y_Saw__Pin - scaled_t_Saw__Pin <= 0
 scaled_counted_at_most_Saw__Cap_1: scaled_y_Saw__Cap_1 - scaled_t_Saw__Cap_1 <= 0
 scaled_counted_at_most_Saw__Cap_2: scaled_y_Saw__Cap_2 - scaled_t_Saw__Cap_2 <= 0
 scaled_counted_at_most_INOX_mill__Pin: scaled_y_INOX_mill__Pin - scaled_t_INOX_mill__Pin <= 0
 scaled_counted_at_most_INOX_mill__Cap_1: scaled_y_INOX_mill__Cap_1 - scaled_t_INOX_mill__Cap_1 <= 0
 scaled_counted_at_most_INOX_mill__Cap_2: scaled_y_INOX_mill__Cap_2 - scaled_t_INOX_mill__Cap_2 <= 0
 scaled_counted_at_most_Frase__Pin: scaled_y_Frase__Pin - scaled_t_Frase__Pin <= 0
 scaled_counted_at_most_Frase__Cap_1: scaled_y_Frase__Cap_1 - scaled_t_Frase__Cap_1 <= 0
 scaled_counted_at_most_Frase__Cap_2: scaled_y_Frase__Cap_2 - scaled_t_Frase__Cap_2 <= 0
 scaled_counted_at_first_Saw__Pin: scaled_t_Saw__Pin - scaled_y_Saw__Pin + scaled_first_Saw - scale <= 0
 scaled_counted_at_first_Saw__Cap_1: scaled_t_Saw__Cap_1 - scaled_y_Saw__Cap_1 + scaled_first_Saw - scale <= 0
 scaled_counted_at_first_Saw__Cap_2: scaled_t_Saw__Cap_2 - scaled_y_Saw__Cap_2 + scaled_first_Saw - scale <= 0
 scaled_counted_at_first_INOX_mill__Pin: scaled_t_INOX_mill__Pin - scaled_y_INOX_mill__Pin + scaled_first_INOX_mill
    - scale <= 0
 scaled_counted_at_first_INOX_mill__Cap_1: scaled_t_INOX_mill__Cap_1 - scaled_y_INOX_mill__Cap_1 + scaled_first_INOX_mill
    - scale <= 0
 scaled_counted_at_first_INOX_mill__Cap_2: scaled_t_INOX_mill__Cap_2 - scaled_y_INOX_mill__Cap_2 + scaled_first_INOX_mill
    - scale <= 0
 scaled_counted_at_first_Frase__Pin: scaled_t_Frase__Pin - scaled_y_Frase__Pin + scaled_first_Frase - scale <= 0
 scaled_counted_at_first_Frase__Cap_1: scaled_t_Frase__Cap_1 - scaled_y_Frase__Cap_1 + scaled_first_Frase
    - scale <= 0
 scaled_counted_at_first_Frase__Cap_2: scaled_t_Frase__Cap_2 - scaled_y_Frase__Cap_2 + scaled_first_Frase
    - scale <= 0
 scaled_counted_only_at_first_Saw: scaled_y_Saw__Pin + scaled_y_Saw__Cap_1 + scaled_y_Saw__Cap_2 - 2 scaled_first_Saw <= 0
 scaled_counted_only_at_first_INOX_mill: scaled_y_INOX_mill__Pin + scaled_y_INOX_mill__Cap_1 + scaled_y_INOX_mill__Cap_2
    - 2 scaled_first_INOX_mill <= 0
 scaled_counted_only_at_first_Frase: scaled_y_Frase__Pin + scaled_y_Frase__Cap_1 + scaled_y_Frase__Cap_2
    - 2 scaled_first_Frase <= 0
 scaled_placed_Pin: scaled_y_Saw__Pin + scaled_y_INOX_mill__Pin + scaled_y_Frase__Pin - scaled_u_Pin = 0
 scaled_placed_Cap_1: scaled_y_Saw__Cap_1 + scaled_y_INOX_mill__Cap_1 + scaled_y_Frase__Cap_1 - scaled_u_Cap_1 = 0
 scaled_placed_Cap_2: scaled_y_Saw__Cap_2 + scaled_y_INOX_mill__Cap_2 + scaled_y_Frase__Cap_2 - scaled_u_Cap_2 = 0
 scaled_min_parts_Saw: scaled_t_Saw__Pin + scaled_t_Saw__Cap_1 + scaled_t_Saw__Cap_2 - scale >= 0
 scaled_min_parts_INOX_mill: scaled_t_INOX_mill__Pin + scaled_t_INOX_mill__Cap_1 + scaled_t_INOX_mill__Cap_2
    - scale >= 0
 scaled_min_parts_Frase: scaled_t_Frase__Pin + scaled_t_Frase__Cap_1 + scaled_t_Frase__Cap_2 - scale >= 0
 scaled_within_plan_Saw__Pin: scaled_t_Saw__Pin - scaled_u_Pin <= 0
 scaled_within_plan_Saw__Cap_1: scaled_t_Saw__Cap_1 - scaled_u_Cap_1 <= 0
 scaled_within_plan_Saw__Cap_2: scaled_t_Saw__Cap_2 - scaled_u_Cap_2 <= 0
 scaled_within_plan_INOX_mill__Pin: scaled_t_INOX_mill__Pin - scaled_u_Pin <= 0
 scaled_within_plan_INOX_mill__Cap_1: scaled_t_INOX_mill__Cap_1 - scaled_u_Cap_1 <= 0
 scaled_within_plan_INOX_mill__Cap_2: scaled_t_INOX_mill__Cap_2 - scaled_u_Cap_2 <= 0
 scaled_within_plan_Frase__Pin: scaled_t_Frase__Pin - scaled_u_Pin <= 0
 scaled_within_plan_Frase__Cap_1: scaled_t_Frase__Cap_1 - scaled_u_Cap_1 <= 0
 scaled_within_plan_Frase__Cap_2: scaled_t_Frase__Cap_2 - scaled_u_Cap_2 <= 0
 scaled_joins_Pin_Saw_INOX_mill: scaled_t_Saw__Pin + scaled_t_INOX_mill__Pin - scaled_u_Pin - scaled_s_Saw_INOX_mill <= 0
 scaled_joins_Cap_1_INOX_mill_Frase: scaled_t_INOX_mill__Cap_1 + scaled_t_Frase__Cap_1 - scaled_u_Cap_1
    - scaled_s_INOX_mill_Frase <= 0
 denominator: 2 scaled_u_Pin + 2 scaled_u_Cap_1 + scaled_u_Cap_2 + scaled_t_Frase__Pin + scaled_t_Saw__Cap_1
    + scaled_t_Saw__Cap_2 + scaled_t_INOX_mill__Cap_2 = 3
Bounds
 0 <= scale <= 1
Binaries
 s_Saw_INOX_mill
 s_Saw_Frase
 s_INOX_mill_Frase
 first_Saw
 first_INOX_mill
 first_Frase
End
