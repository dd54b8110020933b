# The calculation has to make these assumptions about an orifice. Each of the `doubts` is checked again with the inputs
# under `instead`, if it has any, and the `notes` are shown in the report.

doubts:
  - rule: approach-velocity
    title: {en: The water approaches as continuity gives, es: El agua llega como da la continuidad}
    when: given(approach_velocity) and approach_velocity > 2 * flow / wall_area
    at: approach_velocity
    instead: {approach_velocity: flow / wall_area}
    say:
      en: its `approach_velocity` is far more than its flow over its `wall_area`
      es: su `approach_velocity` es mucho mayor que su caudal entre su `wall_area`

notes:
  - when: not given(wall_thickness) and not given(discharge_coefficient) and edge == "sharp"
    say:
      en: the wall is taken as thin; give `wall_thickness` if it is more than half the opening
      es: la pared se supone delgada; indique `wall_thickness` si supera la mitad del orificio
