# The calculation has to make these assumptions about a reservoir. Each of the `doubts` is checked again with the inputs
# under `instead`, if it has any, and the `notes` are shown in the report.

doubts:
  - rule: unspilled
    title: {en: Spillway for the inflow, es: Aliviadero para el caudal de entrada}
    problem: {en: Inflow with no spillway, es: Caudal de entrada sin aliviadero}
    when: not given(spillway) and (given(inflow) or given(design_rain) or given(extreme_rain))
    weight: question
    say:
      en: the reservoir has an inflow but no spillway (`spillway`), so its flood level cannot be checked
      es: la balsa tiene caudal de entrada pero no aliviadero (`spillway`), así que no puede comprobarse su nivel de avenida
  - rule: unspilled
    title: {en: Spillway for the inflow, es: Aliviadero para el caudal de entrada}
    problem: {en: Inflow with no spillway, es: Caudal de entrada sin aliviadero}
    when: not given(spillway) and given(inlet) and known(design_flood_level)
    weight: reservation
    say:
      en: the reservoir has an inlet pipeline but no spillway (`spillway`), so its flood level is not checked against that inflow
      es: la balsa tiene conducción de llenado pero no aliviadero (`spillway`), así que su nivel de avenida no se contrasta con ese caudal
  - rule: one-flood
    title: {en: Extreme flood greater than the design flood, es: Avenida extrema mayor que la de proyecto}
    problem: {en: Extreme flood no greater than the design flood, es: La avenida extrema no supera a la de proyecto}
    when: on_watercourse and given(spillway) and extreme_storm > design_storm and spillway.extreme_flow <= spillway.flow
    weight: reservation
    say:
      en: the extreme storm has a longer return period than the design storm, but brings no more flow; check the spillway's extreme flow (`extreme_flow`)
      es: la avenida extrema tiene mayor periodo de retorno que la de proyecto, pero no más caudal; revise el caudal extremo del aliviadero (`extreme_flow`)
  - rule: design-earthquake
    title: {en: Design earthquake no weaker than the basic acceleration, es: Sismo de proyecto no inferior a la aceleración básica}
    problem: {en: Design earthquake too weak, es: Sismo de proyecto insuficiente}
    when: design_acceleration < basic_acceleration
    at: design_acceleration
    instead: {design_acceleration: basic_acceleration}
    say:
      en: the design acceleration is less than the basic acceleration; check both
      es: la aceleración de proyecto es menor que la básica; revise ambas

notes:
  - when: given(spillway) and not given(design_flood_level) and not given(approach_loss)
    say:
      en: no head loss is counted before the spillway; give the approach loss (`approach_loss`) if there are screens or a channel
      es: no se considera ninguna pérdida antes del aliviadero; indique la pérdida de aproximación (`approach_loss`) si hay rejas o un canal
  - when: given(crest_level) and not given(settlement) and not on_watercourse
    say:
      en: the crest level is taken as that after settlement; give the settlement (`settlement`) if it is the level as built
      es: la cota de coronación se toma como la definitiva; si es la de construcción, indique el asiento (`settlement`)
  - when: given(settlement)
    say:
      en: the settlement is deducted only by the rules whose source says so; the others assume a camber that makes up for it
      es: el asiento solo se descuenta en las reglas cuya fuente lo pide; las demás suponen una contraflecha que lo compensa
  - when: given(spillway) and feeds == 0 and not on_watercourse
    say:
      en: the spillway's flow is assumed to include all that the reservoir receives; give the inlet pipeline (`inlet`), or the inflow (`inflow`) and the design rain (`design_rain`)
      es: se supone que el caudal del aliviadero incluye todo lo que recibe la balsa; indique la conducción de llenado (`inlet`), o el caudal de llenado (`inflow`) y la lluvia de proyecto (`design_rain`)
