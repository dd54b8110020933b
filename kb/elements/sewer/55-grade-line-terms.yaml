# This file prepares the depths, loss coefficients and angles from which the grade line is computed, sewer by sewer,
# going upstream from the outfall.

quantities:
  march_depth:
    title: {en: depth with no backwater, es: calado sin remanso}
    unit: m
    internal: true
    equation:
      - when: role == "force_main"
        note: {en: a force main has no grade line of gravity flow, es: una impulsión no tiene línea de carga por gravedad}
      - depth if slope > 0 else rise
  march_friction_slope:
    title: {en: "friction slope when filled, with a siphon's losses", es: "pendiente de rozamiento en carga, con las pérdidas de un sifón"}
    unit: "%"
    internal: true
    equation: siphon_loss / length if role == "inverted_siphon" else full_friction_slope
  ends_network:
    title: {en: it ends at an outfall or a pump, es: termina en un vertido o un bombeo}
    kind: flag
    internal: true
    equation: not given(downstream_node) or downstream.is_end
  receiving_level:
    title: {en: level of the water that receives it, es: cota del agua que lo recibe}
    kind: level
    unit: m
    internal: true
    equation: downstream.tailwater
  exit_coefficient:
    title: {en: velocity heads lost at its end, es: alturas de velocidad perdidas en su extremo}
    internal: true
    equation:
      - {when: role == "inverted_siphon", value: 0}  # among its own losses
      - {when: ends_network, value: 'lookup("hec-22-structure-losses", term="outfall")'}
      - lookup("hec-22-structure-losses", term="exit")
  entrance_coefficient:
    title: {en: velocity heads lost on entering it, es: alturas de velocidad perdidas al entrar en él}
    internal: true
    equation: 0 if role == "inverted_siphon" else lookup("hec-22-structure-losses", term="entrance")
  bend_coefficient:
    title: {en: factor of an angled inflow, es: factor de una entrada en ángulo}
    internal: true
    equation: lookup("hec-22-structure-losses", term="bend")
  highest_plunge:
    title: {en: highest plunge that counts, es: mayor caída que cuenta}
    unit: m
    internal: true
    equation: lookup("hec-22-structure-losses", term="plunge") * rise
  inlet_control:
    title: {en: head needed to enter it, es: carga necesaria para entrar en él}
    unit: m
    internal: true
    equation: lookup("hec-22-inlet-control", velocity=filled_velocity, diameter=rise)
  floor:
    title: {en: floor of its upstream node, es: fondo de su pozo de aguas arriba}
    kind: text
    internal: true
    equation: 'first_known(upstream.benching, "flat")'
  benching_from:
    title: {en: head below which the floor is unsubmerged, es: carga bajo la cual el fondo no está sumergido}
    unit: m
    internal: true
    equation: lookup("hec-22-structure-losses", term="unsubmerged") * rise
  benching_to:
    title: {en: head above which it is submerged, es: carga sobre la cual está sumergido}
    unit: m
    internal: true
    equation: lookup("hec-22-structure-losses", term="submerged") * rise
  benching_low:
    title: {en: "benching coefficient, unsubmerged", es: "coeficiente del fondo, sin sumergir"}
    internal: true
    equation: lookup("hec-22-benching", benching=floor, submergence=benching_from / rise)
  benching_high:
    title: {en: "benching coefficient, submerged", es: "coeficiente del fondo, sumergido"}
    internal: true
    equation: lookup("hec-22-benching", benching=floor, submergence=benching_to / rise)
  surface_height:
    title: {en: height from which its own inflow falls, es: altura desde la que cae su aporte propio}
    unit: m
    internal: true
    equation:
      - when: given(upstream_node) and upstream.kind == "inlet" or has_runoff and added_area > 0
        value: first_known(upstream_depth, highest_plunge)
      - 0
  eastward:
    title: {en: eastward run, es: avance hacia el este}
    unit: m
    internal: true
    equation: downstream.x - upstream.x
  northward:
    title: {en: northward run, es: avance hacia el norte}
    unit: m
    internal: true
    equation: downstream.y - upstream.y
  outlet_eastward:
    title: {en: eastward run of an outlet, es: avance hacia el este de una salida}
    unit: m
    internal: true
    equation: takes_flow * eastward
  outlet_northward:
    title: {en: northward run of an outlet, es: avance hacia el norte de una salida}
    unit: m
    internal: true
    equation: takes_flow * northward
  drawn_deflection:
    title: {en: turn by the coordinates, es: giro según las coordenadas}
    unit: deg
    internal: true
    equation:
      when: known(eastward) and downstream.outlet_count == 1
      value: >-
        acos(max(-1, min(1, (eastward * downstream.eastward + northward * downstream.northward)
        / sqrt((eastward^2 + northward^2) * (downstream.eastward^2 + downstream.northward^2)))))
  march_deflection:
    title: {en: turn of the flow on leaving it, es: giro del flujo al salir de él}
    unit: deg
    internal: true
    equation: first_known(deflection, 0)
