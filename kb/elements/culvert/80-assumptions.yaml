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
  - rule: check-flood
    title: {en: The check flood stays below the road, es: La avenida de comprobación no rebasa la carretera}
    problem: {en: The check flood flows over the road, es: La avenida de comprobación rebasa la carretera}
    when: given(check_flow) and check_headwater_level > crest_level
    at: check_flow
    weight: reservation
    say:
      en: the check flood of {check_flow} reaches {check_headwater_level}, above the road at {crest_level}; confirm that the road may overflow in that flood
      es: la avenida de comprobación, de {check_flow}, llega a {check_headwater_level}, por encima de la carretera, a {crest_level}; confirme que se admite el vertido en esa avenida
  - rule: check-flood-tailwater
    title: {en: The check flood has a tailwater, es: La avenida de comprobación tiene calado aguas abajo}
    problem: {en: Check flood not computed, es: Avenida de comprobación sin calcular}
    when: given(check_flow) and not given(check_tailwater_depth)
    at: check_flow
    weight: reservation
    say:
      en: the check flood of {check_flow} cannot be computed without its tailwater; give `check_tailwater_depth`
      es: la avenida de comprobación, de {check_flow}, no puede calcularse sin su calado aguas abajo; indique `check_tailwater_depth`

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
