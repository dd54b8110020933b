# The calculation has to make these assumptions about a reservoir. Each of the `doubts` is checked again with the inputs
# under `instead`, if it has any, and the `notes` are shown in the report.

doubts:
  - rule: unspilled
    title: {en: Its inflow has a spillway to pass it, es: Su aportación tiene un aliviadero que la evacue}
    when: not given(spillway) and (given(inflow) or given(design_rain) or given(extreme_rain))
    weight: question
    say:
      en: it gives what it receives, but names no `spillway` to pass it, so its flood level cannot be checked
      es: indica lo que recibe, pero no nombra un `spillway` que lo evacue, así que no puede comprobarse su nivel de avenida
  - rule: unspilled
    title: {en: Its inflow has a spillway to pass it, es: Su aportación tiene un aliviadero que la evacue}
    when: not given(spillway) and given(inlet) and known(design_flood_level)
    weight: reservation
    say:
      en: it names its `inlet` but no `spillway`, so its flood level is not checked against that inflow
      es: nombra su `inlet` pero no su `spillway`, así que su nivel de avenida no se contrasta con ese caudal
  - rule: one-flood
    title: {en: A rarer flood is a larger one, es: Una avenida más rara es mayor}
    when: on_watercourse and given(spillway) and extreme_storm > design_storm and spillway.extreme_flow <= spillway.flow
    weight: reservation
    say:
      en: its extreme storm is rarer than its design storm, but brings no more flow; check its spillway's `extreme_flow`
      es: su avenida extrema es más rara que la de proyecto, pero no trae más caudal; revise el `extreme_flow` de su aliviadero
  - rule: design-earthquake
    title: {en: The design earthquake reaches the basic one, es: El sismo de proyecto alcanza el básico}
    when: design_acceleration < basic_acceleration
    at: design_acceleration
    instead: {design_acceleration: basic_acceleration}
    say:
      en: its design earthquake is weaker than its basic acceleration; check both
      es: su sismo de proyecto es más débil que su aceleración básica; revise ambos

notes:
  - when: given(spillway) and not given(design_flood_level) and not given(approach_loss)
    say:
      en: no head is taken as lost before its spillway; give `approach_loss` if there are screens or a channel
      es: no se cuenta ninguna pérdida antes de su aliviadero; indique `approach_loss` si hay rejas o un canal
  - when: given(crest_level) and not given(settlement) and not on_watercourse
    say:
      en: the crest is taken as it will stand after settling; give `settlement` if it is the level as built
      es: la coronación se toma como la que quedará tras los asientos; indique `settlement` si es la de construcción
  - when: given(settlement)
    say:
      en: its `settlement` is deducted only by the rules whose source says so; the others expect a camber that makes up for it
      es: su `settlement` solo lo descuentan las reglas cuya fuente lo pide; las demás suponen una contraflecha que lo compense
  - when: given(spillway) and feeds == 0 and not on_watercourse
    say:
      en: its spillway's flow is taken to include all that it receives; name its `inlet`, or give its `inflow` and `design_rain`
      es: se supone que el caudal de su aliviadero incluye todo lo que recibe; nombre su `inlet`, o indique su `inflow` y su `design_rain`
