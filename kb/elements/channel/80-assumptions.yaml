# The calculation has to make these assumptions about a channel. Each of the `doubts` is checked again with the inputs
# under `instead`, if it has any, and the `notes` are shown in the report.

doubts:
  - rule: lost-flow
    title: {en: It carries what reaches it, es: Lleva lo que le llega}
    when: not simulated and least(incoming.onward_flow) < 95 % * total(incoming.flow)
    at: flow
    instead: {flow: flow + total(incoming.flow) - least(incoming.onward_flow)}
    stands: true
    say:
      en: it takes less than the reaches above it bring, so the rest must leave at its upstream node
      es: lleva menos de lo que traen los tramos de aguas arriba, así que el resto debe salir en su nudo inicial
  - rule: loose-reach
    title: {en: The reaches that name nodes meet at them, es: Los tramos que nombran nudos se unen en ellos}
    when: given(downstream_node) and not is_held and count(incoming) == 0
    at: downstream_node
    say:
      en: no channel leaves its node {downstream_node}, so no backwater reaches it; check that name, or give `downstream_depth`
      es: ningún canal sale de su nudo {downstream_node}, así que no le llega remanso; revise ese nombre, o indique `downstream_depth`
  - rule: jump-beyond
    title: {en: Its jump forms within it, es: Su resalto se forma dentro de él}
    when: has_surface and count(outgoing) == 0 and held_depth > critical_depth and exit_depth < critical_depth
    at: downstream_depth
    weight: reservation
    say:
      en: the water leaves it {exit_depth} deep, too fast for a depth of {held_depth} to hold, so a jump forms beyond its end; check what lies there
      es: el agua sale con {exit_depth} de calado, demasiado rápida para que la retenga uno de {held_depth}, así que el resalto se forma más allá de su final; compruebe lo que hay allí

notes:
  - when: has_surface and not has_jump
    say:
      en: "its water goes from {upstream_depth} deep to {exit_depth}: {surface_profile}"
      es: "su calado pasa de {upstream_depth} a {exit_depth}: {surface_profile}"
  - when: has_jump
    say:
      en: "a hydraulic jump forms {jump_distance} along it, from {jump_depth} to {conjugate_depth}; before it, {fast_profile}; after it, {surface_profile}"
      es: "se forma un resalto a {jump_distance} de su origen, de {jump_depth} a {conjugate_depth}; antes, {fast_profile}; después, {surface_profile}"
  - when: given(entry_depth) and jet_cover > entry_depth
    say:
      en: its entry is drowned under {jet_cover} of water, as below a submerged gate; the jet's own velocity is not judged
      es: su entrada queda anegada bajo {jet_cover} de agua, como tras una compuerta sumergida; no se juzga la velocidad del chorro
  - when: (has_surface or critical_depth > height) and is_steep and not given(entry_depth) and count(incoming) == 0
    say:
      en: the water is taken to enter at its uniform depth; from still water it enters at the critical, {critical_depth}, which `entry_depth` can say
      es: se supone que el agua entra con su calado uniforme; desde agua en reposo entra con el crítico, {critical_depth}, lo que puede indicar `entry_depth`
  - when: count(outgoing) > 0 and not has_levels
    say:
      en: with no inverts, its bed is taken to meet the next with no step
      es: sin cotas de solera, se supone que su solera enlaza con la siguiente sin escalón
  - when: has_surface and not is_held and slope > 0 and not is_steep
    say:
      en: it is taken to end in uniform flow; give `downstream_depth` if a gate, a weir or a fall sets its level
      es: se supone que termina en régimen uniforme; indique `downstream_depth` si una compuerta, un vertedero o una caída fija su nivel
  - when: formula in ("manning", "strickler") and hydraulic_radius > 1 m
    say:
      en: "in sections this large, Torrent found that the n of small ones overstates the flow; `formula: torrent` allows for it"
      es: "en secciones tan grandes, Torrent halló que la n de las pequeñas exagera el caudal; `formula: torrent` lo tiene en cuenta"
  - when: >-
      given(formula) and (given(manning_n) and formula not in ("manning", "torrent") or given(strickler_k) and formula != "strickler"
      or given(bazin_gamma) and formula != "bazin" or given(kutter_m) and formula != "kutter")
    say:
      en: it gives a friction coefficient that its formula, {formula}, does not use
      es: indica un coeficiente de rozamiento que su fórmula, {formula}, no usa
