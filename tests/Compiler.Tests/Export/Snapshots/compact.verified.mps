* model base, formulation compact
* efficacy = objective / 3
* The objective is negated: minimize it.
NAME          base
ROWS
 N  objective
 L  off_s_Saw_INOX_mill
 L  off_s_Saw_Frase
 L  off_s_INOX_mill_Frase
 L  cap_s_Saw_INOX_mill
 L  cap_s_Saw_Frase
 L  cap_s_INOX_mill_Frase
 G  on_s_Saw_INOX_mill
 G  on_s_Saw_Frase
 G  on_s_INOX_mill_Frase
 L  off_first_Saw
 L  off_first_INOX_mill
 L  off_first_Frase
 L  cap_first_Saw
 L  cap_first_INOX_mill
 L  cap_first_Frase
 G  on_first_Saw
 G  on_first_INOX_mill
 G  on_first_Frase
 L  transitive_Saw_Frase_INOX_mill
 L  transitive_Saw_INOX_mill_Frase
 L  transitive_INOX_mill_Saw_Frase
 L  scaled_transitive_Saw_Frase_INOX_mill
 L  scaled_transitive_Saw_INOX_mill_Frase
 L  scaled_transitive_INOX_mill_Saw_Frase
 G  leads_Saw
 G  leads_INOX_mill
 G  leads_Frase
 G  scaled_leads_Saw
 G  scaled_leads_INOX_mill
 G  scaled_leads_Frase
 L  follows_Saw_INOX_mill
 L  follows_Saw_Frase
 L  follows_INOX_mill_Frase
 L  scaled_follows_Saw_INOX_mill
 L  scaled_follows_Saw_Frase
 L  scaled_follows_INOX_mill_Frase
 G  min_cells
 G  scaled_min_cells
 L  max_cells
 L  scaled_max_cells
 L  max_machines_Saw
 L  max_machines_INOX_mill
 L  max_machines_Frase
 L  scaled_max_machines_Saw
 L  scaled_max_machines_INOX_mill
 L  scaled_max_machines_Frase
 E  scaled_part_Pin
 E  scaled_part_Cap
 L  scaled_same_family_Saw_INOX_mill__Pin
 L  scaled_same_family_Saw_INOX_mill__Cap_1
 L  scaled_same_family_Saw_INOX_mill__Cap_2
 L  scaled_same_family_Saw_Frase__Pin
 L  scaled_same_family_Saw_Frase__Cap_1
 L  scaled_same_family_Saw_Frase__Cap_2
 L  scaled_same_family_INOX_mill_Saw__Pin
 L  scaled_same_family_INOX_mill_Saw__Cap_1
 L  scaled_same_family_INOX_mill_Saw__Cap_2
 L  scaled_same_family_INOX_mill_Frase__Pin
 L  scaled_same_family_INOX_mill_Frase__Cap_1
 L  scaled_same_family_INOX_mill_Frase__Cap_2
 L  scaled_same_family_Frase_Saw__Pin
 L  scaled_same_family_Frase_Saw__Cap_1
 L  scaled_same_family_Frase_Saw__Cap_2
 L  scaled_same_family_Frase_INOX_mill__Pin
 L  scaled_same_family_Frase_INOX_mill__Cap_1
 L  scaled_same_family_Frase_INOX_mill__Cap_2
 L  scaled_counted_at_most_Saw__Pin
 L  scaled_counted_at_most_Saw__Cap_1
 L  scaled_counted_at_most_Saw__Cap_2
 L  scaled_counted_at_most_INOX_mill__Pin
 L  scaled_counted_at_most_INOX_mill__Cap_1
 L  scaled_counted_at_most_INOX_mill__Cap_2
 L  scaled_counted_at_most_Frase__Pin
 L  scaled_counted_at_most_Frase__Cap_1
 L  scaled_counted_at_most_Frase__Cap_2
 L  scaled_counted_at_first_Saw__Pin
 L  scaled_counted_at_first_Saw__Cap_1
 L  scaled_counted_at_first_Saw__Cap_2
 L  scaled_counted_at_first_INOX_mill__Pin
 L  scaled_counted_at_first_INOX_mill__Cap_1
 L  scaled_counted_at_first_INOX_mill__Cap_2
 L  scaled_counted_at_first_Frase__Pin
 L  scaled_counted_at_first_Frase__Cap_1
 L  scaled_counted_at_first_Frase__Cap_2
 L  scaled_counted_only_at_first_Saw
 L  scaled_counted_only_at_first_INOX_mill
 L  scaled_counted_only_at_first_Frase
 E  scaled_placed_Pin
 E  scaled_placed_Cap_1
 E  scaled_placed_Cap_2
 G  scaled_min_parts_Saw
 G  scaled_min_parts_INOX_mill
 G  scaled_min_parts_Frase
 L  scaled_within_plan_Saw__Pin
 L  scaled_within_plan_Saw__Cap_1
 L  scaled_within_plan_Saw__Cap_2
 L  scaled_within_plan_INOX_mill__Pin
 L  scaled_within_plan_INOX_mill__Cap_1
 L  scaled_within_plan_INOX_mill__Cap_2
 L  scaled_within_plan_Frase__Pin
 L  scaled_within_plan_Frase__Cap_1
 L  scaled_within_plan_Frase__Cap_2
 L  scaled_joins_Pin_Saw_INOX_mill
 L  scaled_joins_Cap_1_INOX_mill_Frase
 E  denominator
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    s_Saw_INOX_mill off_s_Saw_INOX_mill -1
    s_Saw_INOX_mill on_s_Saw_INOX_mill -1
    s_Saw_INOX_mill transitive_Saw_Frase_INOX_mill -1
    s_Saw_INOX_mill transitive_Saw_INOX_mill_Frase 1
    s_Saw_INOX_mill transitive_INOX_mill_Saw_Frase 1
    s_Saw_INOX_mill leads_INOX_mill 1
    s_Saw_INOX_mill follows_Saw_INOX_mill 1
    s_Saw_INOX_mill max_machines_Saw 1
    s_Saw_INOX_mill max_machines_INOX_mill 1
    s_Saw_Frase off_s_Saw_Frase -1
    s_Saw_Frase on_s_Saw_Frase -1
    s_Saw_Frase transitive_Saw_Frase_INOX_mill 1
    s_Saw_Frase transitive_Saw_INOX_mill_Frase -1
    s_Saw_Frase transitive_INOX_mill_Saw_Frase 1
    s_Saw_Frase leads_Frase 1
    s_Saw_Frase follows_Saw_Frase 1
    s_Saw_Frase max_machines_Saw 1
    s_Saw_Frase max_machines_Frase 1
    s_INOX_mill_Frase off_s_INOX_mill_Frase -1
    s_INOX_mill_Frase on_s_INOX_mill_Frase -1
    s_INOX_mill_Frase transitive_Saw_Frase_INOX_mill 1
    s_INOX_mill_Frase transitive_Saw_INOX_mill_Frase 1
    s_INOX_mill_Frase transitive_INOX_mill_Saw_Frase -1
    s_INOX_mill_Frase leads_Frase 1
    s_INOX_mill_Frase follows_INOX_mill_Frase 1
    s_INOX_mill_Frase max_machines_INOX_mill 1
    s_INOX_mill_Frase max_machines_Frase 1
    first_Saw off_first_Saw -1
    first_Saw on_first_Saw -1
    first_Saw leads_Saw 1
    first_Saw min_cells 1
    first_Saw max_cells 1
    first_INOX_mill off_first_INOX_mill -1
    first_INOX_mill on_first_INOX_mill -1
    first_INOX_mill leads_INOX_mill 1
    first_INOX_mill follows_Saw_INOX_mill 1
    first_INOX_mill min_cells 1
    first_INOX_mill max_cells 1
    first_Frase off_first_Frase -1
    first_Frase on_first_Frase -1
    first_Frase leads_Frase 1
    first_Frase follows_Saw_Frase 1
    first_Frase follows_INOX_mill_Frase 1
    first_Frase min_cells 1
    first_Frase max_cells 1
    MARKER    'MARKER'                 'INTEND'
    scaled_u_Pin scaled_part_Pin 1
    scaled_u_Pin scaled_placed_Pin -1
    scaled_u_Pin scaled_within_plan_Saw__Pin -1
    scaled_u_Pin scaled_within_plan_INOX_mill__Pin -1
    scaled_u_Pin scaled_within_plan_Frase__Pin -1
    scaled_u_Pin scaled_joins_Pin_Saw_INOX_mill -1
    scaled_u_Pin denominator 2
    scaled_u_Cap_1 scaled_part_Cap 1
    scaled_u_Cap_1 scaled_placed_Cap_1 -1
    scaled_u_Cap_1 scaled_within_plan_Saw__Cap_1 -1
    scaled_u_Cap_1 scaled_within_plan_INOX_mill__Cap_1 -1
    scaled_u_Cap_1 scaled_within_plan_Frase__Cap_1 -1
    scaled_u_Cap_1 scaled_joins_Cap_1_INOX_mill_Frase -1
    scaled_u_Cap_1 denominator 2
    scaled_u_Cap_2 scaled_part_Cap 1
    scaled_u_Cap_2 scaled_placed_Cap_2 -1
    scaled_u_Cap_2 scaled_within_plan_Saw__Cap_2 -1
    scaled_u_Cap_2 scaled_within_plan_INOX_mill__Cap_2 -1
    scaled_u_Cap_2 scaled_within_plan_Frase__Cap_2 -1
    scaled_u_Cap_2 denominator 1
    scaled_t_Saw__Pin objective -1
    scaled_t_Saw__Pin scaled_same_family_Saw_INOX_mill__Pin 1
    scaled_t_Saw__Pin scaled_same_family_Saw_Frase__Pin 1
    scaled_t_Saw__Pin scaled_same_family_INOX_mill_Saw__Pin -1
    scaled_t_Saw__Pin scaled_same_family_Frase_Saw__Pin -1
    scaled_t_Saw__Pin scaled_counted_at_most_Saw__Pin -1
    scaled_t_Saw__Pin scaled_counted_at_first_Saw__Pin 1
    scaled_t_Saw__Pin scaled_min_parts_Saw 1
    scaled_t_Saw__Pin scaled_within_plan_Saw__Pin 1
    scaled_t_Saw__Pin scaled_joins_Pin_Saw_INOX_mill 1
    scaled_t_Saw__Cap_1 scaled_same_family_Saw_INOX_mill__Cap_1 1
    scaled_t_Saw__Cap_1 scaled_same_family_Saw_Frase__Cap_1 1
    scaled_t_Saw__Cap_1 scaled_same_family_INOX_mill_Saw__Cap_1 -1
    scaled_t_Saw__Cap_1 scaled_same_family_Frase_Saw__Cap_1 -1
    scaled_t_Saw__Cap_1 scaled_counted_at_most_Saw__Cap_1 -1
    scaled_t_Saw__Cap_1 scaled_counted_at_first_Saw__Cap_1 1
    scaled_t_Saw__Cap_1 scaled_min_parts_Saw 1
    scaled_t_Saw__Cap_1 scaled_within_plan_Saw__Cap_1 1
    scaled_t_Saw__Cap_1 denominator 1
    scaled_t_Saw__Cap_2 scaled_same_family_Saw_INOX_mill__Cap_2 1
    scaled_t_Saw__Cap_2 scaled_same_family_Saw_Frase__Cap_2 1
    scaled_t_Saw__Cap_2 scaled_same_family_INOX_mill_Saw__Cap_2 -1
    scaled_t_Saw__Cap_2 scaled_same_family_Frase_Saw__Cap_2 -1
    scaled_t_Saw__Cap_2 scaled_counted_at_most_Saw__Cap_2 -1
    scaled_t_Saw__Cap_2 scaled_counted_at_first_Saw__Cap_2 1
    scaled_t_Saw__Cap_2 scaled_min_parts_Saw 1
    scaled_t_Saw__Cap_2 scaled_within_plan_Saw__Cap_2 1
    scaled_t_Saw__Cap_2 denominator 1
    scaled_t_INOX_mill__Pin objective -1
    scaled_t_INOX_mill__Pin scaled_same_family_Saw_INOX_mill__Pin -1
    scaled_t_INOX_mill__Pin scaled_same_family_INOX_mill_Saw__Pin 1
    scaled_t_INOX_mill__Pin scaled_same_family_INOX_mill_Frase__Pin 1
    scaled_t_INOX_mill__Pin scaled_same_family_Frase_INOX_mill__Pin -1
    scaled_t_INOX_mill__Pin scaled_counted_at_most_INOX_mill__Pin -1
    scaled_t_INOX_mill__Pin scaled_counted_at_first_INOX_mill__Pin 1
    scaled_t_INOX_mill__Pin scaled_min_parts_INOX_mill 1
    scaled_t_INOX_mill__Pin scaled_within_plan_INOX_mill__Pin 1
    scaled_t_INOX_mill__Pin scaled_joins_Pin_Saw_INOX_mill 1
    scaled_t_INOX_mill__Cap_1 objective -1
    scaled_t_INOX_mill__Cap_1 scaled_same_family_Saw_INOX_mill__Cap_1 -1
    scaled_t_INOX_mill__Cap_1 scaled_same_family_INOX_mill_Saw__Cap_1 1
    scaled_t_INOX_mill__Cap_1 scaled_same_family_INOX_mill_Frase__Cap_1 1
    scaled_t_INOX_mill__Cap_1 scaled_same_family_Frase_INOX_mill__Cap_1 -1
    scaled_t_INOX_mill__Cap_1 scaled_counted_at_most_INOX_mill__Cap_1 -1
    scaled_t_INOX_mill__Cap_1 scaled_counted_at_first_INOX_mill__Cap_1 1
    scaled_t_INOX_mill__Cap_1 scaled_min_parts_INOX_mill 1
    scaled_t_INOX_mill__Cap_1 scaled_within_plan_INOX_mill__Cap_1 1
    scaled_t_INOX_mill__Cap_1 scaled_joins_Cap_1_INOX_mill_Frase 1
    scaled_t_INOX_mill__Cap_2 scaled_same_family_Saw_INOX_mill__Cap_2 -1
    scaled_t_INOX_mill__Cap_2 scaled_same_family_INOX_mill_Saw__Cap_2 1
    scaled_t_INOX_mill__Cap_2 scaled_same_family_INOX_mill_Frase__Cap_2 1
    scaled_t_INOX_mill__Cap_2 scaled_same_family_Frase_INOX_mill__Cap_2 -1
    scaled_t_INOX_mill__Cap_2 scaled_counted_at_most_INOX_mill__Cap_2 -1
    scaled_t_INOX_mill__Cap_2 scaled_counted_at_first_INOX_mill__Cap_2 1
    scaled_t_INOX_mill__Cap_2 scaled_min_parts_INOX_mill 1
    scaled_t_INOX_mill__Cap_2 scaled_within_plan_INOX_mill__Cap_2 1
    scaled_t_INOX_mill__Cap_2 denominator 1
    scaled_t_Frase__Pin scaled_same_family_Saw_Frase__Pin -1
    scaled_t_Frase__Pin scaled_same_family_INOX_mill_Frase__Pin -1
    scaled_t_Frase__Pin scaled_same_family_Frase_Saw__Pin 1
    scaled_t_Frase__Pin scaled_same_family_Frase_INOX_mill__Pin 1
    scaled_t_Frase__Pin scaled_counted_at_most_Frase__Pin -1
    scaled_t_Frase__Pin scaled_counted_at_first_Frase__Pin 1
    scaled_t_Frase__Pin scaled_min_parts_Frase 1
    scaled_t_Frase__Pin scaled_within_plan_Frase__Pin 1
    scaled_t_Frase__Pin denominator 1
    scaled_t_Frase__Cap_1 objective -1
    scaled_t_Frase__Cap_1 scaled_same_family_Saw_Frase__Cap_1 -1
    scaled_t_Frase__Cap_1 scaled_same_family_INOX_mill_Frase__Cap_1 -1
    scaled_t_Frase__Cap_1 scaled_same_family_Frase_Saw__Cap_1 1
    scaled_t_Frase__Cap_1 scaled_same_family_Frase_INOX_mill__Cap_1 1
    scaled_t_Frase__Cap_1 scaled_counted_at_most_Frase__Cap_1 -1
    scaled_t_Frase__Cap_1 scaled_counted_at_first_Frase__Cap_1 1
    scaled_t_Frase__Cap_1 scaled_min_parts_Frase 1
    scaled_t_Frase__Cap_1 scaled_within_plan_Frase__Cap_1 1
    scaled_t_Frase__Cap_1 scaled_joins_Cap_1_INOX_mill_Frase 1
    scaled_t_Frase__Cap_2 objective -1
    scaled_t_Frase__Cap_2 scaled_same_family_Saw_Frase__Cap_2 -1
    scaled_t_Frase__Cap_2 scaled_same_family_INOX_mill_Frase__Cap_2 -1
    scaled_t_Frase__Cap_2 scaled_same_family_Frase_Saw__Cap_2 1
    scaled_t_Frase__Cap_2 scaled_same_family_Frase_INOX_mill__Cap_2 1
    scaled_t_Frase__Cap_2 scaled_counted_at_most_Frase__Cap_2 -1
    scaled_t_Frase__Cap_2 scaled_counted_at_first_Frase__Cap_2 1
    scaled_t_Frase__Cap_2 scaled_min_parts_Frase 1
    scaled_t_Frase__Cap_2 scaled_within_plan_Frase__Cap_2 1
    scaled_y_Saw__Pin scaled_counted_at_most_Saw__Pin 1
    scaled_y_Saw__Pin scaled_counted_at_first_Saw__Pin -1
    scaled_y_Saw__Pin scaled_counted_only_at_first_Saw 1
    scaled_y_Saw__Pin scaled_placed_Pin 1
    scaled_y_Saw__Cap_1 scaled_counted_at_most_Saw__Cap_1 1
    scaled_y_Saw__Cap_1 scaled_counted_at_first_Saw__Cap_1 -1
    scaled_y_Saw__Cap_1 scaled_counted_only_at_first_Saw 1
    scaled_y_Saw__Cap_1 scaled_placed_Cap_1 1
    scaled_y_Saw__Cap_2 scaled_counted_at_most_Saw__Cap_2 1
    scaled_y_Saw__Cap_2 scaled_counted_at_first_Saw__Cap_2 -1
    scaled_y_Saw__Cap_2 scaled_counted_only_at_first_Saw 1
    scaled_y_Saw__Cap_2 scaled_placed_Cap_2 1
    scaled_y_INOX_mill__Pin scaled_counted_at_most_INOX_mill__Pin 1
    scaled_y_INOX_mill__Pin scaled_counted_at_first_INOX_mill__Pin -1
    scaled_y_INOX_mill__Pin scaled_counted_only_at_first_INOX_mill 1
    scaled_y_INOX_mill__Pin scaled_placed_Pin 1
    scaled_y_INOX_mill__Cap_1 scaled_counted_at_most_INOX_mill__Cap_1 1
    scaled_y_INOX_mill__Cap_1 scaled_counted_at_first_INOX_mill__Cap_1 -1
    scaled_y_INOX_mill__Cap_1 scaled_counted_only_at_first_INOX_mill 1
    scaled_y_INOX_mill__Cap_1 scaled_placed_Cap_1 1
    scaled_y_INOX_mill__Cap_2 scaled_counted_at_most_INOX_mill__Cap_2 1
    scaled_y_INOX_mill__Cap_2 scaled_counted_at_first_INOX_mill__Cap_2 -1
    scaled_y_INOX_mill__Cap_2 scaled_counted_only_at_first_INOX_mill 1
    scaled_y_INOX_mill__Cap_2 scaled_placed_Cap_2 1
    scaled_y_Frase__Pin scaled_counted_at_most_Frase__Pin 1
    scaled_y_Frase__Pin scaled_counted_at_first_Frase__Pin -1
    scaled_y_Frase__Pin scaled_counted_only_at_first_Frase 1
    scaled_y_Frase__Pin scaled_placed_Pin 1
    scaled_y_Frase__Cap_1 scaled_counted_at_most_Frase__Cap_1 1
    scaled_y_Frase__Cap_1 scaled_counted_at_first_Frase__Cap_1 -1
    scaled_y_Frase__Cap_1 scaled_counted_only_at_first_Frase 1
    scaled_y_Frase__Cap_1 scaled_placed_Cap_1 1
    scaled_y_Frase__Cap_2 scaled_counted_at_most_Frase__Cap_2 1
    scaled_y_Frase__Cap_2 scaled_counted_at_first_Frase__Cap_2 -1
    scaled_y_Frase__Cap_2 scaled_counted_only_at_first_Frase 1
    scaled_y_Frase__Cap_2 scaled_placed_Cap_2 1
    scale     cap_s_Saw_INOX_mill -1
    scale     cap_s_Saw_Frase -1
    scale     cap_s_INOX_mill_Frase -1
    scale     on_s_Saw_INOX_mill -1
    scale     on_s_Saw_Frase -1
    scale     on_s_INOX_mill_Frase -1
    scale     cap_first_Saw -1
    scale     cap_first_INOX_mill -1
    scale     cap_first_Frase -1
    scale     on_first_Saw -1
    scale     on_first_INOX_mill -1
    scale     on_first_Frase -1
    scale     scaled_transitive_Saw_Frase_INOX_mill -1
    scale     scaled_transitive_Saw_INOX_mill_Frase -1
    scale     scaled_transitive_INOX_mill_Saw_Frase -1
    scale     scaled_leads_Saw -1
    scale     scaled_leads_INOX_mill -1
    scale     scaled_leads_Frase -1
    scale     scaled_follows_Saw_INOX_mill -1
    scale     scaled_follows_Saw_Frase -1
    scale     scaled_follows_INOX_mill_Frase -1
    scale     scaled_min_cells -2
    scale     scaled_max_cells -2
    scale     scaled_max_machines_Saw -1
    scale     scaled_max_machines_INOX_mill -1
    scale     scaled_max_machines_Frase -1
    scale     scaled_part_Pin -1
    scale     scaled_part_Cap -1
    scale     scaled_same_family_Saw_INOX_mill__Pin -1
    scale     scaled_same_family_Saw_INOX_mill__Cap_1 -1
    scale     scaled_same_family_Saw_INOX_mill__Cap_2 -1
    scale     scaled_same_family_Saw_Frase__Pin -1
    scale     scaled_same_family_Saw_Frase__Cap_1 -1
    scale     scaled_same_family_Saw_Frase__Cap_2 -1
    scale     scaled_same_family_INOX_mill_Saw__Pin -1
    scale     scaled_same_family_INOX_mill_Saw__Cap_1 -1
    scale     scaled_same_family_INOX_mill_Saw__Cap_2 -1
    scale     scaled_same_family_INOX_mill_Frase__Pin -1
    scale     scaled_same_family_INOX_mill_Frase__Cap_1 -1
    scale     scaled_same_family_INOX_mill_Frase__Cap_2 -1
    scale     scaled_same_family_Frase_Saw__Pin -1
    scale     scaled_same_family_Frase_Saw__Cap_1 -1
    scale     scaled_same_family_Frase_Saw__Cap_2 -1
    scale     scaled_same_family_Frase_INOX_mill__Pin -1
    scale     scaled_same_family_Frase_INOX_mill__Cap_1 -1
    scale     scaled_same_family_Frase_INOX_mill__Cap_2 -1
    scale     scaled_counted_at_first_Saw__Pin -1
    scale     scaled_counted_at_first_Saw__Cap_1 -1
    scale     scaled_counted_at_first_Saw__Cap_2 -1
    scale     scaled_counted_at_first_INOX_mill__Pin -1
    scale     scaled_counted_at_first_INOX_mill__Cap_1 -1
    scale     scaled_counted_at_first_INOX_mill__Cap_2 -1
    scale     scaled_counted_at_first_Frase__Pin -1
    scale     scaled_counted_at_first_Frase__Cap_1 -1
    scale     scaled_counted_at_first_Frase__Cap_2 -1
    scale     scaled_min_parts_Saw -1
    scale     scaled_min_parts_INOX_mill -1
    scale     scaled_min_parts_Frase -1
    scaled_s_Saw_INOX_mill off_s_Saw_INOX_mill 1
    scaled_s_Saw_INOX_mill cap_s_Saw_INOX_mill 1
    scaled_s_Saw_INOX_mill on_s_Saw_INOX_mill 1
    scaled_s_Saw_INOX_mill scaled_transitive_Saw_Frase_INOX_mill -1
    scaled_s_Saw_INOX_mill scaled_transitive_Saw_INOX_mill_Frase 1
    scaled_s_Saw_INOX_mill scaled_transitive_INOX_mill_Saw_Frase 1
    scaled_s_Saw_INOX_mill scaled_leads_INOX_mill 1
    scaled_s_Saw_INOX_mill scaled_follows_Saw_INOX_mill 1
    scaled_s_Saw_INOX_mill scaled_max_machines_Saw 1
    scaled_s_Saw_INOX_mill scaled_max_machines_INOX_mill 1
    scaled_s_Saw_INOX_mill scaled_same_family_Saw_INOX_mill__Pin 1
    scaled_s_Saw_INOX_mill scaled_same_family_Saw_INOX_mill__Cap_1 1
    scaled_s_Saw_INOX_mill scaled_same_family_Saw_INOX_mill__Cap_2 1
    scaled_s_Saw_INOX_mill scaled_same_family_INOX_mill_Saw__Pin 1
    scaled_s_Saw_INOX_mill scaled_same_family_INOX_mill_Saw__Cap_1 1
    scaled_s_Saw_INOX_mill scaled_same_family_INOX_mill_Saw__Cap_2 1
    scaled_s_Saw_INOX_mill scaled_joins_Pin_Saw_INOX_mill -1
    scaled_s_Saw_Frase off_s_Saw_Frase 1
    scaled_s_Saw_Frase cap_s_Saw_Frase 1
    scaled_s_Saw_Frase on_s_Saw_Frase 1
    scaled_s_Saw_Frase scaled_transitive_Saw_Frase_INOX_mill 1
    scaled_s_Saw_Frase scaled_transitive_Saw_INOX_mill_Frase -1
    scaled_s_Saw_Frase scaled_transitive_INOX_mill_Saw_Frase 1
    scaled_s_Saw_Frase scaled_leads_Frase 1
    scaled_s_Saw_Frase scaled_follows_Saw_Frase 1
    scaled_s_Saw_Frase scaled_max_machines_Saw 1
    scaled_s_Saw_Frase scaled_max_machines_Frase 1
    scaled_s_Saw_Frase scaled_same_family_Saw_Frase__Pin 1
    scaled_s_Saw_Frase scaled_same_family_Saw_Frase__Cap_1 1
    scaled_s_Saw_Frase scaled_same_family_Saw_Frase__Cap_2 1
    scaled_s_Saw_Frase scaled_same_family_Frase_Saw__Pin 1
    scaled_s_Saw_Frase scaled_same_family_Frase_Saw__Cap_1 1
    scaled_s_Saw_Frase scaled_same_family_Frase_Saw__Cap_2 1
    scaled_s_INOX_mill_Frase off_s_INOX_mill_Frase 1
    scaled_s_INOX_mill_Frase cap_s_INOX_mill_Frase 1
    scaled_s_INOX_mill_Frase on_s_INOX_mill_Frase 1
    scaled_s_INOX_mill_Frase scaled_transitive_Saw_Frase_INOX_mill 1
    scaled_s_INOX_mill_Frase scaled_transitive_Saw_INOX_mill_Frase 1
    scaled_s_INOX_mill_Frase scaled_transitive_INOX_mill_Saw_Frase -1
    scaled_s_INOX_mill_Frase scaled_leads_Frase 1
    scaled_s_INOX_mill_Frase scaled_follows_INOX_mill_Frase 1
    scaled_s_INOX_mill_Frase scaled_max_machines_INOX_mill 1
    scaled_s_INOX_mill_Frase scaled_max_machines_Frase 1
    scaled_s_INOX_mill_Frase scaled_same_family_INOX_mill_Frase__Pin 1
    scaled_s_INOX_mill_Frase scaled_same_family_INOX_mill_Frase__Cap_1 1
    scaled_s_INOX_mill_Frase scaled_same_family_INOX_mill_Frase__Cap_2 1
    scaled_s_INOX_mill_Frase scaled_same_family_Frase_INOX_mill__Pin 1
    scaled_s_INOX_mill_Frase scaled_same_family_Frase_INOX_mill__Cap_1 1
    scaled_s_INOX_mill_Frase scaled_same_family_Frase_INOX_mill__Cap_2 1
    scaled_s_INOX_mill_Frase scaled_joins_Cap_1_INOX_mill_Frase -1
    scaled_first_Saw off_first_Saw 1
    scaled_first_Saw cap_first_Saw 1
    scaled_first_Saw on_first_Saw 1
    scaled_first_Saw scaled_leads_Saw 1
    scaled_first_Saw scaled_min_cells 1
    scaled_first_Saw scaled_max_cells 1
    scaled_first_Saw scaled_counted_at_first_Saw__Pin 1
    scaled_first_Saw scaled_counted_at_first_Saw__Cap_1 1
    scaled_first_Saw scaled_counted_at_first_Saw__Cap_2 1
    scaled_first_Saw scaled_counted_only_at_first_Saw -2
    scaled_first_INOX_mill off_first_INOX_mill 1
    scaled_first_INOX_mill cap_first_INOX_mill 1
    scaled_first_INOX_mill on_first_INOX_mill 1
    scaled_first_INOX_mill scaled_leads_INOX_mill 1
    scaled_first_INOX_mill scaled_follows_Saw_INOX_mill 1
    scaled_first_INOX_mill scaled_min_cells 1
    scaled_first_INOX_mill scaled_max_cells 1
    scaled_first_INOX_mill scaled_counted_at_first_INOX_mill__Pin 1
    scaled_first_INOX_mill scaled_counted_at_first_INOX_mill__Cap_1 1
    scaled_first_INOX_mill scaled_counted_at_first_INOX_mill__Cap_2 1
    scaled_first_INOX_mill scaled_counted_only_at_first_INOX_mill -2
    scaled_first_Frase off_first_Frase 1
    scaled_first_Frase cap_first_Frase 1
    scaled_first_Frase on_first_Frase 1
    scaled_first_Frase scaled_leads_Frase 1
    scaled_first_Frase scaled_follows_Saw_Frase 1
    scaled_first_Frase scaled_follows_INOX_mill_Frase 1
    scaled_first_Frase scaled_min_cells 1
    scaled_first_Frase scaled_max_cells 1
    scaled_first_Frase scaled_counted_at_first_Frase__Pin 1
    scaled_first_Frase scaled_counted_at_first_Frase__Cap_1 1
    scaled_first_Frase scaled_counted_at_first_Frase__Cap_2 1
    scaled_first_Frase scaled_counted_only_at_first_Frase -2
RHS
    RHS       on_s_Saw_INOX_mill -1
    RHS       on_s_Saw_Frase -1
    RHS       on_s_INOX_mill_Frase -1
    RHS       on_first_Saw -1
    RHS       on_first_INOX_mill -1
    RHS       on_first_Frase -1
    RHS       transitive_Saw_Frase_INOX_mill 1
    RHS       transitive_Saw_INOX_mill_Frase 1
    RHS       transitive_INOX_mill_Saw_Frase 1
    RHS       leads_Saw 1
    RHS       leads_INOX_mill 1
    RHS       leads_Frase 1
    RHS       follows_Saw_INOX_mill 1
    RHS       follows_Saw_Frase 1
    RHS       follows_INOX_mill_Frase 1
    RHS       min_cells 2
    RHS       max_cells 2
    RHS       max_machines_Saw 1
    RHS       max_machines_INOX_mill 1
    RHS       max_machines_Frase 1
    RHS       denominator 3
BOUNDS
 BV BOUND     s_Saw_INOX_mill
 BV BOUND     s_Saw_Frase
 BV BOUND     s_INOX_mill_Frase
 BV BOUND     first_Saw
 BV BOUND     first_INOX_mill
 BV BOUND     first_Frase
 UP BOUND     scale     1
ENDATA
