# The calculation has to make these assumptions about a channel. Each of the `doubts` is checked again with the inputs
# under `instead`, if it has any, and the `notes` are shown in the report.

doubts:
  - rule: lost-flow
    title: {en: Continuity of flow between reaches, es: Continuidad del caudal entre tramos}
    problem: {en: Flow lost between reaches, es: Se pierde caudal entre tramos}
    when: not simulated and least(incoming.onward_flow) < 95 % * total(incoming.flow)
    at: flow
    instead: {flow: flow + total(incoming.flow) - least(incoming.onward_flow)}
    stands: true
    say:
      en: the reach carries less than the reaches upstream bring, so the rest must leave at its upstream node
      es: el tramo lleva menos caudal del que aportan los de aguas arriba, así que el resto tiene que salir en su nudo inicial
  - rule: loose-reach
    title: {en: Reaches joined at their nodes, es: Tramos unidos en sus nudos}
    problem: {en: Reach not joined to the next, es: Tramo sin conexión con el siguiente}
    when: given(downstream_node) and not is_held and count(incoming) == 0
    at: downstream_node
    say:
      en: no channel leaves node {downstream_node}, so no backwater is computed; check that name, or give the downstream depth (`downstream_depth`)
      es: del nudo {downstream_node} no sale ningún canal, así que no se calcula remanso; revise ese nombre, o indique el calado aguas abajo (`downstream_depth`)
  - rule: jump-beyond
    title: {en: Hydraulic jump within the reach, es: Resalto dentro del tramo}
    problem: {en: The jump forms beyond the reach, es: El resalto se forma fuera del tramo}
    when: has_surface and count(outgoing) == 0 and held_depth > critical_depth and exit_depth < critical_depth
    at: downstream_depth
    weight: reservation
    say:
      en: the water leaves {exit_depth} deep, too fast for a tailwater of {held_depth} to hold, so a jump forms beyond the end of the reach; check the protection there
      es: el agua sale con {exit_depth} de calado, y un calado aguas abajo de {held_depth} no basta para fijar el resalto, que se forma fuera del tramo; compruebe la protección de esa zona

notes:
  - when: has_surface and not has_jump
    say:
      en: "the depth goes from {upstream_depth} to {exit_depth}: {surface_profile}"
      es: "el calado pasa de {upstream_depth} a {exit_depth}: {surface_profile}"
  - when: has_jump
    say:
      en: "a hydraulic jump forms {jump_distance} along it, from {jump_depth} to {conjugate_depth}; before it, {fast_profile}; after it, {surface_profile}"
      es: "se forma un resalto a {jump_distance} de su origen, de {jump_depth} a {conjugate_depth}; antes, {fast_profile}; después, {surface_profile}"
  - when: given(entry_depth) and jet_cover > entry_depth
    say:
      en: the channel's entry is drowned under {jet_cover} of water, as below a submerged gate; the jet's own velocity is not judged
      es: su entrada queda anegada bajo {jet_cover} de agua, como tras una compuerta sumergida; no se comprueba la velocidad del chorro
  - when: (has_surface or critical_depth > height) and is_steep and not given(entry_depth) and count(incoming) == 0
    say:
      en: the water is assumed to enter at normal depth; if it comes from still water, give the critical depth, {critical_depth}, as the entry depth (`entry_depth`)
      es: se supone que el agua entra con el calado uniforme; si parte del reposo, indique el crítico, {critical_depth}, como calado de entrada (`entry_depth`)
  - when: count(outgoing) > 0 and not has_levels
    say:
      en: no inverts are given, so the bed is assumed to meet the next reach with no step
      es: al no haber cotas de solera, se supone que el tramo enlaza con el siguiente sin escalón
  - when: has_surface and not is_held and slope > 0 and not is_steep
    say:
      en: the reach is assumed to end in uniform flow; give the downstream depth (`downstream_depth`) if a gate, a weir or a drop controls it
      es: se supone que el tramo termina en régimen uniforme; indique el calado aguas abajo (`downstream_depth`) si lo fija una compuerta, un vertedero o una caída
  - when: formula in ("manning", "strickler") and hydraulic_radius > 1 m
    say:
      en: "in sections this large, Torrent found that the n of small sections overstates the flow; his formula allows for this (`formula: torrent`)"
      es: "en secciones tan grandes, Torrent comprobó que la n de las pequeñas sobrestima el caudal; su fórmula lo tiene en cuenta (`formula: torrent`)"
  - when: >-
      given(formula) and (given(manning_n) and formula not in ("manning", "torrent") or given(strickler_k) and formula != "strickler"
      or given(bazin_gamma) and formula != "bazin" or given(kutter_m) and formula != "kutter")
    say:
      en: a friction coefficient is given that the {formula} formula does not use
      es: se indica un coeficiente de rozamiento que la fórmula de {formula} no usa
