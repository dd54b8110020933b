# The calculation has to make these assumptions about an orifice. Each of the `doubts` is checked again with the inputs
# under `instead`, if it has any, and the `notes` are shown in the report.

doubts:
  - rule: approach-velocity
    title: {en: Velocity of approach consistent with continuity, es: Velocidad de llegada coherente con la continuidad}
    problem: {en: Velocity of approach too high for the flow, es: Velocidad de llegada excesiva para el caudal}
    when: given(approach_velocity) and approach_velocity > 2 * flow / wall_area
    at: approach_velocity
    instead: {approach_velocity: flow / wall_area}
    say:
      en: the velocity of approach (`approach_velocity`) is far more than the flow divided by the wall's area (`wall_area`)
      es: la velocidad de llegada (`approach_velocity`) es mucho mayor que el caudal dividido por la superficie del paramento (`wall_area`)

notes:
  - when: not given(wall_thickness) and not given(discharge_coefficient) and edge == "sharp"
    say:
      en: the wall is taken as thin; give its thickness (`wall_thickness`) if that is more than half the opening
      es: la pared se supone delgada; indique su espesor (`wall_thickness`) si supera la mitad del orificio
