# The calculation has to make these assumptions about a culvert.

doubts:
  - rule: road-overflow
    title: {en: No water flows over the road, es: No vierte agua sobre la carretera}
    problem: {en: Water flows over the road, es: El agua vierte sobre la carretera}
    when: overtops and allowed_level > crest_level
    at: allowed_level
    weight: reservation
    say:
      en: the headwater reaches {headwater_level}, above the road at {crest_level}; the design allows this, but the fill must resist the overflow
      es: el agua llega a {headwater_level}, por encima de la carretera, a {crest_level}; el diseño lo admite, pero el terraplén debe resistir el vertido

notes:
  - when: overtops and not given(crest_length)
    say:
      en: all the flow is taken through the barrels, which overstates the headwater; give `crest_length`, `road_width` and `road_surface` to count the flow over the road
      es: todo el caudal se hace pasar por los conductos, lo que exagera la cota aguas arriba; indique `crest_length`, `road_width` y `road_surface` para contar el vertido sobre la carretera
  - when: control == "outlet" and not needs_backwater and headwater_ratio < lookup("culvert-method-limits", term="partly_full")
    say:
      en: the barrel may run partly full along its whole length, where HDS-5 advises caution with its approximate method
      es: el conducto puede ir parcialmente lleno en toda su longitud, caso en que HDS-5 aconseja cautela con su método aproximado
  - when: shape == "circular" and not (is_a(material, "concrete") or is_a(material, "corrugated_metal"))
    say:
      en: HDS-5 has no inlet constants for {material}, so those of concrete are used for a smooth pipe and those of metal for a corrugated pipe
      es: HDS-5 no da constantes de embocadura para {material}, así que se usan las del hormigón si el tubo es liso y las del metal si es corrugado
