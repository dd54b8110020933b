id: physics
version: 1.2.0
title: {en: What any design must satisfy, es: Lo que todo diseño debe cumplir}
status: practice
status_checked: 2026-12-18

rules:
  - id: downhill
    title: {en: It falls in the direction of flow, es: Desciende en el sentido del flujo}
    applies_to: [sewer, channel]
    when: needs_fall
    when_means: {en: only its fall drives its flow, es: solo su pendiente mueve el agua}
    optional_because:
      en: A level or rising channel is judged on its water surface, if a control sets one.
      es: Un canal horizontal o en contrapendiente se juzga por su lámina de agua, si un control la fija.
    value: slope
    above: 0
    source: {id: mechanics}
    examples:
      - {given: {slope: 0.01 %}, expect: pass}
      - {given: {slope: 0}, expect: fail}
      - {type: channel, given: {slope: -1 %}, expect: fail}
      - {given: {slope: -1 %, role: force_main}, expect: not_applicable}

  - id: capacity
    title: {en: The flow fits in the pipe running full, es: El caudal cabe a sección llena}
    applies_to: sewer
    when: flows_by_gravity
    when_means: {en: it flows by gravity, es: circula por gravedad}
    value: flow
    max: capacity
    source: {id: mechanics}
    examples:
      - {given: {flow: 60 l/s, capacity: 60 l/s}, expect: pass}
      - {given: {flow: 61 l/s, capacity: 60 l/s}, expect: fail}
      - {given: {capacity: 60 l/s}, expect: unknown}

  - id: initial-capacity
    title: {en: The initial flow fits in the pipe too, es: El caudal inicial también cabe a sección llena}
    applies_to: sewer
    when: given(initial_flow) and initial_flow > flow
    when_means: {en: "its `initial_flow` is more than its `flow`", es: "su `initial_flow` supera su `flow`"}
    optional_because: &audit
      en: It audits a figure that the designer chose to state. Without the figure, nothing rests on it.
      es: Contrasta una cifra que el proyectista ha querido indicar. Sin la cifra, nada depende de ella.
    value: initial_flow
    max: capacity
    source: {id: mechanics}
    examples:
      - {given: {flow: 5 l/s, initial_flow: 23 l/s, capacity: 23 l/s}, expect: pass}
      - {given: {flow: 5 l/s, initial_flow: 60 l/s, capacity: 23 l/s}, expect: fail}

  - id: siphon-head
    title: {en: The siphon's fall covers its losses, es: El desnivel del sifón cubre sus pérdidas}
    applies_to: sewer
    when: role == "inverted_siphon"
    when_means: {en: it is an inverted siphon, es: es un sifón invertido}
    value: siphon_loss
    max: slope * length
    source: {id: mechanics}
    examples:
      - {given: {role: inverted_siphon, siphon_loss: 0.24 m, slope: 1.2 %, length: 20 m}, expect: pass}
      - {given: {role: inverted_siphon, siphon_loss: 0.25 m, slope: 1.2 %, length: 20 m}, expect: fail}

  - id: buried
    title: {en: The sewer is below the ground, es: El colector queda bajo el terreno}
    applies_to: sewer
    when: known(cover) or known(least_end_cover)
    when_means: {en: it gives its cover or its levels, es: indica su recubrimiento o sus cotas}
    optional_because: &levels
      en: Sewers may be checked by their slopes alone, and a note then says that the grade line is missing.
      es: Los colectores pueden comprobarse solo por sus pendientes, y una nota avisa entonces de que falta la línea de carga.
    value: first_known(cover, least_end_cover)
    unit: m
    min: 0
    source: {id: mechanics}
    note: {en: Waive it for a crossing on supports., es: Exímala en un cruce aéreo.}
    examples:
      - {given: {cover: 0 m}, expect: pass}
      - {given: {cover: -0.1 m}, expect: fail}

  - id: loop
    title: {en: The water does not come back round, es: El agua no vuelve sobre sí}
    applies_to: sewer
    when: is_fed
    when_means: {en: another sewer discharges into it, es: le llega otro colector}
    optional_because: &no_network
      en: Sewers may be checked one by one, and the report then shows no network.
      es: Los colectores pueden comprobarse uno a uno, y el informe no muestra entonces ninguna red.
    require: not is_in_loop
    otherwise:
      en: the sewers downstream of it lead back to it; check the names and the direction of each
      es: los colectores de aguas abajo vuelven a él; revise los nombres y el sentido de cada uno
    source: {id: mechanics}
    examples:
      - {given: {is_fed: true, is_in_loop: false}, expect: pass}
      - {given: {is_fed: true, is_in_loop: true}, expect: fail}

  - id: step-up
    title: {en: The outlet is no higher than an inlet, es: La salida no queda más alta que una entrada}
    applies_to: node
    when: known(inlet_invert) and known(outlet_invert) and kind != "storage" and not given(other_outlets)
    when_means:
      en: sewers with inverts reach and leave it, and it neither stores water nor has another way out
      es: le llegan y salen colectores con cotas de solera, y ni almacena agua ni tiene otra salida
    optional_because: *levels
    value: outlet_invert
    max: inlet_invert + 5 mm
    source: {id: mechanics}
    note: {en: The 5 mm are for rounding., es: Los 5 mm son por el redondeo.}
    examples:
      - {given: {inlet_invert: 100 m, outlet_invert: 100.005 m}, expect: pass}
      - {given: {inlet_invert: 100 m, outlet_invert: 100.01 m}, expect: fail}

  - id: one-ground
    title: {en: A node has one ground level, es: Un nudo tiene una sola cota de terreno}
    applies_to: node
    when: known(ground_spread)
    when_means: {en: its sewers give its ground level, es: sus colectores indican su cota de terreno}
    optional_because: *audit
    value: ground_spread
    max: 5 cm
    source: {id: mechanics}
    note: {en: The 5 cm are for rounding., es: Los 5 cm son por el redondeo.}
    examples:
      - {given: {ground_spread: 5 cm}, expect: pass}
      - {given: {ground_spread: 6 cm}, expect: fail}

  - id: floor
    title: {en: No sewer is under the node's floor, es: Ningún colector queda bajo el fondo del nudo}
    applies_to: node
    when: given(invert) and known(lowest_invert)
    when_means: {en: it and its sewers give their inverts, es: él y sus colectores indican sus cotas de solera}
    optional_because: *audit
    value: lowest_invert
    min: invert - 5 mm
    source: {id: mechanics}
    examples:
      - {given: {invert: 100 m, lowest_invert: 100 m}, expect: pass}
      - {given: {invert: 100 m, lowest_invert: 99.9 m}, expect: fail}

  - id: outfall
    title: {en: An outfall ends the network, es: Un vertido termina la red}
    applies_to: node
    kinds: [outfall]
    require: is_end
    otherwise:
      en: a sewer leaves it; check that sewer's direction, or make this a manhole
      es: sale de él un colector; revise el sentido de ese colector, o haga de este un pozo
    source: {id: mechanics}
    examples:
      - {given: {kind: outfall, is_end: true}, expect: pass}
      - {given: {kind: outfall, is_end: false}, expect: fail}

  - id: shares
    title: {en: The outlets' shares make the whole, es: Las partes de las salidas suman el total}
    applies_to: node
    when: inlet_count > 0 and known(shared_out)
    when_means: {en: sewers reach it and those that leave it give their `share`, es: le llegan colectores y los que salen indican su `share`}
    optional_because: *audit
    value: shared_out
    min: 99 %
    max: 101 %
    source: {id: mechanics}
    examples:
      - {given: {inlet_count: 1, shared_out: 100 %}, expect: pass}
      - {given: {inlet_count: 1, shared_out: 80 %}, expect: fail}

  - id: split-flow
    title: {en: What leaves a split is no less than an inflow, es: De un reparto no sale menos que por una entrada}
    applies_to: node
    when: inlet_count > 0 and outlet_count > 1 and not given(simulated_level)
    when_means: {en: its flow splits, es: su caudal se reparte}
    value: outflow
    min: 99 % * greatest_inflow
    source: {id: mechanics}
    examples:
      - {given: {inlet_count: 1, outlet_count: 2, outflow: 70 l/s, greatest_inflow: 70 l/s}, expect: pass}
      - {given: {inlet_count: 1, outlet_count: 2, outflow: 60 l/s, greatest_inflow: 70 l/s}, expect: fail}

  - id: surcharge
    title: {en: The water stays below the crowns, es: El agua queda bajo las claves}
    applies_to: node
    level: recommended
    when: has_gravity_flow and (known(surcharge) or not has_only_slopes)
    when_means: {en: a gravity sewer meets it and levels are given, es: le llega o sale un colector por gravedad y se indican cotas}
    value: surcharge
    max: 0
    source: {id: hec-22, at: §9.4}
    note:
      en: It comes of the water downstream or of the node's own losses; a drop to its `upstream_invert` or a larger outlet lowers it.
      es: Se debe al agua de aguas abajo o a las pérdidas del propio pozo; lo reduce una caída hasta el `upstream_invert` de la salida, o una salida mayor.
    examples:
      - {given: {has_gravity_flow: true, surcharge: 0 m}, expect: pass}
      - {given: {has_gravity_flow: true, surcharge: 0.1 m}, expect: warn}

  - id: flooding
    title: {en: The water stays below the ground, es: El agua queda bajo el terreno}
    applies_to: node
    kinds: [manhole, inlet, storage]
    when: floods or has_gravity_flow and (known(ground) if given(simulated_level) else known(water_level) or known(overall(tailwater)))
    when_means: {en: its grade line is known or the network has a tailwater, es: se conoce su línea de carga o la red tiene una cota de agua receptora}
    optional_because: *levels
    require: not floods
    otherwise:
      en: it floods for {flooded_time} in the simulation, and {flooded_volume} spill or pond
      es: se desborda durante {flooded_time} en la simulación, y se vierten o encharcan {flooded_volume}
    value: water_level
    max: ground if known(ground) or water_level > least_ground else least_ground
    rank_by: flooded_volume
    source: {id: hec-22, at: "§9.4 (9)"}
    examples:
      - {given: {has_gravity_flow: true, water_level: 100 m, ground: 100 m}, expect: pass}
      - {given: {has_gravity_flow: true, water_level: 100.1 m, ground: 100 m}, expect: fail}
      - {given: {kind: storage, simulated_spill: 229 m3}, expect: fail}

  - id: surcharge-time
    title: {en: It never runs full in the simulation, es: Nunca va lleno en la simulación}
    applies_to: sewer
    level: recommended
    when: simulated and flows_freely
    when_means: {en: an engine has routed its gravity flow, es: un motor ha transitado su caudal por gravedad}
    require: surcharged_time == 0
    otherwise:
      en: it runs full, at one end or both, for {surcharged_time}
      es: va lleno, en un extremo o en los dos, durante {surcharged_time}
    source: {id: mechanics}
    examples:
      - {given: {simulated: yes, surcharged_time: 0}, expect: pass}
      - {given: {simulated: yes, surcharged_time: 5 min}, expect: warn}

  - id: stated-velocity
    title: {en: The velocity is within the design's own limit, es: La velocidad no supera el límite del propio diseño}
    applies_to: [sewer, channel]
    when: given(max_velocity) and (flows_by_gravity or simulated)
    when_means: {en: "it gives `max_velocity`", es: "indica `max_velocity`"}
    optional_because: &own_limit
      en: The limit is the designer's own, and there need not be one.
      es: El límite es del propio proyectista, y puede no haberlo.
    value: judged_velocity
    max: max_velocity
    source: {id: mechanics}
    examples:
      - {given: {velocity: 3 m/s, max_velocity: 3 m/s}, expect: pass}
      - {type: channel, given: {velocity: 3.1 m/s, max_velocity: 3 m/s}, expect: fail}

  - id: overtopping
    title: {en: The water stays within the walls, es: El agua no rebosa los cajeros}
    applies_to: channel
    value: greatest_depth
    max: height
    source: {id: mechanics}
    examples:
      - {given: {depth: 1 m, height: 1 m}, expect: pass}
      - {given: {depth: 1.01 m, height: 1 m}, expect: fail}

  - id: energy-loss
    title: {en: Water loses energy along the line, es: El agua pierde energía a lo largo de la línea}
    applies_to: pipeline
    when: not (given(role) and role == "bottom_outlet") or given(flow) or given(upstream_level)
    when_means: {en: it is not a bottom outlet that leaves its flow to its reservoir, es: no es un desagüe de fondo cuyo caudal calcula su balsa}
    optional_because:
      en: The reservoir computes the flow of such an outlet.
      es: La balsa calcula el caudal de un desagüe así.
    value: head_loss
    min: 0
    source: {id: mechanics}
    examples:
      - {given: {head_loss: 0.4 m}, expect: pass}
      - {given: {head_loss: -0.1 m}, expect: fail}
      - {given: {role: bottom_outlet}, expect: not_applicable}

  - id: head-available
    title: {en: The levels drive the stated flow, es: Los niveles bastan para el caudal indicado}
    applies_to: pipeline
    when: known(available_head) and (given(flow) or flow == 0) and not is_pumped
    when_means: {en: "it gives both levels and a flow, and is not pumped", es: "indica los dos niveles y un caudal, y no es por bombeo"}
    optional_because:
      en: A line may be checked for its losses alone, and one with a single level has a reservation.
      es: Una línea puede comprobarse solo por sus pérdidas, y la que indica un solo nivel lleva una salvedad.
    value: required_head
    max: available_head
    source: {id: mechanics}
    examples:
      - {given: {upstream_level: 10 m, outlet_level: 8 m, flow: 1 m3/s, required_head: 2 m}, expect: pass}
      - {given: {upstream_level: 10 m, downstream_level: 8 m, flow: 1 m3/s, required_head: 2.1 m}, expect: fail}
      - {given: {required_head: 2 m}, expect: not_applicable}

  - id: static-head
    title: {en: The stated static head spans the two levels, es: La carga estática indicada abarca el desnivel}
    applies_to: pipeline
    when: given(static_head) and known(least_static_head)
    when_means: {en: "it gives `static_head` and both levels", es: "indica `static_head` y los dos niveles"}
    optional_because: *audit
    value: stated(static_head)
    min: 0.99 * least_static_head
    source: {id: mechanics}
    note:
      en: A line closed at its low end stands under its whole fall or lift. The 1 % is for rounding.
      es: Una línea cerrada en su extremo bajo soporta todo su desnivel. El 1 % es por el redondeo.
    examples:
      - {given: {upstream_level: 250 m, outlet_level: 130 m, static_head: 120 m}, expect: pass}
      - {given: {upstream_level: 100 m, downstream_level: 200 m, pumped: yes, static_head: 20 m}, expect: fail}

  - id: static-pressure
    title: {en: The pipe holds its pressure in steady flow and at rest, es: El tubo soporta su presión en régimen permanente y en reposo}
    applies_to: pipeline
    when: is_rated
    when_means: {en: "it gives `pressure_rating`", es: "indica `pressure_rating`"}
    optional_because: &no_pressure
      en: A line may be checked for its flow alone. The packs for pipelines ask for its rating.
      es: Una línea puede comprobarse solo por su caudal. Los paquetes de conducciones piden su presión nominal.
    value: judged_working_pressure
    max: working_rating
    source: {id: mechanics}
    examples:
      - {given: {static_head: 60 m, pressure_rating: 60 m.c.a.}, expect: pass}
      - {given: {upstream_level: 250 m, outlet_level: 189 m, pressure_rating: 60 m.c.a.}, expect: fail}
      - {given: {static_head: 30 m, required_head: 31 m, pumped: yes, pressure_rating: 60 m.c.a.}, expect: fail}
      - {given: {pressure_rating: 6 bar}, expect: unknown}

  - id: peak-pressure
    title: {en: The pipe holds its pressure with the surge, es: El tubo soporta su presión con el golpe de ariete}
    applies_to: pipeline
    when: is_rated
    when_means: {en: "it gives `pressure_rating`", es: "indica `pressure_rating`"}
    optional_because: *no_pressure
    value: judged_pressure
    max: judged_rating
    source: {id: mechanics}
    examples:
      - {given: {static_head: 60 m, surge_head: 40 m, pressure_rating: 100 m.c.a.}, expect: pass}
      - {given: {static_head: 60 m, surge_head: 41 m, pressure_rating: 100 m.c.a.}, expect: fail}
      # With no closure time or wave speed, the surge is at most 1600 x 1 / 9.81 = 163 m.
      - {given: &unclosed {static_head: 60 m, length: 900 m, velocity: 1 m/s, mean_velocity: 1 m/s, pressure_rating: 224 m.c.a.}, expect: pass}
      - {given: {<<: *unclosed, pressure_rating: 222 m.c.a.}, expect: unknown}
      - {given: {<<: *unclosed, pressure_rating: 59 m.c.a.}, expect: fail}

  - id: column-separation
    title: {en: The water column does not part, es: La columna de agua no se separa}
    applies_to: pipeline
    when: minds_surge
    when_means: {en: "it gives `pressure_rating`, `closure_time` or `wave_speed`, or is pumped and gives its walls", es: "indica `pressure_rating`, `closure_time` o `wave_speed`, o es por bombeo e indica sus espesores"}
    optional_because: *no_pressure
    value: downsurge_head
    min: vapour_head
    source: {id: hidraulica-basica, at: §12}
    note:
      en: The wave falls as far below the static head as it rises above it. Surge protection is not computed; record it as a waiver.
      es: La onda baja tanto de la carga estática como sube. No se calculan las protecciones antiariete; regístrelas como exención.
    examples:  # (1.229 - 101.325) / 9.81 = -10.2 m
      - {given: {closure_time: 2 s, static_head: 20 m, surge_head: 30.1 m}, expect: pass}
      - {given: {closure_time: 2 s, static_head: 20 m, surge_head: 30.3 m}, expect: fail}

  - id: column-separation-summit
    title: {en: The surge leaves some pressure where there is least, es: El golpe de ariete deja presión donde hay menos}
    applies_to: pipeline
    level: recommended
    when: minds_pressure and given(least_pressure_head) and not has_profile
    when_means: {en: "it gives `least_pressure_head`, and a rating or a closure, with no profile", es: "indica `least_pressure_head`, y una presión nominal o un cierre, sin perfil"}
    value: least_pressure_head - fall_head
    min: vapour_head
    source: {id: hidraulica-basica, at: §12}
    note:
      en: It is not known how much of the wave reaches the point of `least_pressure_head`, so all of it is taken to.
      es: No se sabe qué parte de la onda llega al punto de `least_pressure_head`, así que se supone que toda.
    examples:
      - {given: {closure_time: 9 s, least_pressure_head: 6 m, surge_head: 16 m}, expect: pass}
      - {given: {closure_time: 9 s, least_pressure_head: 6 m, surge_head: 17 m}, expect: warn}

  - id: head-in-hand
    title: {en: The line loses no more head than it has, es: La línea no pierde más carga de la que tiene}
    applies_to: pipeline
    when: given(static_head) and given(flow) and not is_pumped and not known(available_head)
    when_means: {en: "it gives `static_head` and a flow without both levels, and is not pumped", es: "indica `static_head` y un caudal sin los dos niveles, y no es por bombeo"}
    optional_because: *audit
    value: required_head
    max: static_head
    source: {id: mechanics}
    note: {en: "If a pump drives it, give `pumped: true`.", es: "Si la mueve una bomba, indique `pumped: true`."}
    examples:
      - {given: {static_head: 30 m, flow: 25 l/s, required_head: 30 m}, expect: pass}
      - {given: {static_head: 30 m, flow: 25 l/s, required_head: 31 m}, expect: fail}

  - id: vapour-pressure
    title: {en: The water does not boil anywhere along the profile, es: El agua no hierve en ningún punto del perfil}
    applies_to: pipeline
    when: has_profile
    when_means: &profiled {en: its pipes give their `end_elevation`, es: sus tubos indican su `end_elevation`}
    require: profile_head >= vapour_head
    otherwise:
      en: the pressure head is {profile_head}, and the water boils at {vapour_head}; lower the pipe there, or raise its piezometric line
      es: la carga de presión es {profile_head}, y el agua hierve a {vapour_head}; baje allí el tubo, o suba su línea piezométrica
    value: profile_head
    min: vapour_head
    source: {id: hidraulica-basica, at: §10}
    note: {en: The atmosphere is that of the line's highest point., es: La atmósfera es la del punto más alto de la línea.}
    examples:  # (1.229 - 79.50) / 9.81 = -7.98 m at 2000 m
      - {given: {has_profile: yes, altitude: 2000 m, profile_head: -7.9 m}, expect: pass}
      - {given: {has_profile: yes, altitude: 2000 m, profile_head: -8.1 m}, expect: fail}

  - id: throat-pressure
    title: {en: The water does not boil in a throat, es: El agua no hierve en una garganta}
    applies_to: pipeline
    when: not has_profile and known(throat_head) and throat_suction > 0
    when_means: {en: "it has a flow, a head and a section narrower than its exit, and no profile", es: "tiene un caudal, una carga y una sección más estrecha que su salida, y no tiene perfil"}
    optional_because:
      en: Without a head, a throat that could cavitate has a reservation, `throat-level`.
      es: Sin una carga, la garganta que podría cavitar lleva una salvedad, `throat-level`.
    value: throat_head
    min: vapour_head
    source: {id: hidraulica-basica, at: §10}
    note:
      en: The throat is put at the lowest level that the design shows. If it lies deeper, give `static_head` or a profile.
      es: La garganta se sitúa en la cota más baja que muestra el diseño. Si está más honda, indique `static_head` o un perfil.
    examples:
      - {given: {throat_suction: 30 m, throat_head: -10.1 m}, expect: pass}
      - {given: {throat_suction: 49 m, throat_head: -29 m}, expect: fail}

  - id: below-grade-line
    title: {en: The pipe stays below its piezometric line, es: El tubo queda bajo su línea piezométrica}
    applies_to: pipeline
    level: recommended
    when: has_profile
    when_means: *profiled
    value: delivery_head
    min: -5 mm
    source: {id: hidraulica-basica, at: §10}
    note:
      en: Above it the pipe is a siphon, which gathers air and must be primed. The 5 mm are for rounding.
      es: Por encima el tubo es un sifón, que acumula aire y hay que cebar. Los 5 mm son por el redondeo.
    examples:
      - {given: {has_profile: yes, delivery_head: 0 m}, expect: pass}
      - {given: {has_profile: yes, delivery_head: -1 m}, expect: warn}

  - id: air-valve-pressure
    title: {en: Every air valve is below the piezometric line, es: Todas las ventosas quedan bajo la línea piezométrica}
    problem: {en: Air valve above the piezometric line, es: Ventosa por encima de la línea piezométrica}
    applies_to: pipeline
    when: has_profile and air_valves > 0
    when_means: {en: it has a profile with an air valve, es: tiene un perfil con alguna ventosa}
    optional_because:
      en: A summit with no air valve has a warning, `summit-air-valve`.
      es: El punto alto sin ventosa lleva un aviso, `summit-air-valve`.
    value: air_valve_head
    min: -5 mm
    too_low:
      en: the pressure head is {value}, so the air valve lets air in and the line does not deliver its flow; lower the pipe there, or raise its piezometric line
      es: la carga de presión es {value}, así que la ventosa admite aire y la conducción no da su caudal; baje allí el tubo, o suba su línea piezométrica
    source: {id: mechanics}
    note: {en: The 5 mm are for rounding., es: Los 5 mm son por el redondeo.}
    examples:
      - {given: {has_profile: yes, air_valves: 1, air_valve_head: 0 m}, expect: pass}
      - {given: {has_profile: yes, air_valves: 1, air_valve_head: -0.1 m}, expect: fail}

  - id: summit-air-valve
    title: {en: Every summit has an air valve, es: Todos los puntos altos tienen ventosa}
    problem: {en: Summit with no air valve, es: Punto alto sin ventosa}
    applies_to: pipeline
    level: recommended
    when: has_profile and summits > 0
    when_means: {en: its profile has a summit, es: su perfil tiene un punto alto}
    require: unvented_summits == 0
    otherwise:
      en: air gathers at this summit and throttles the flow; give the pipe an `air_valve`
      es: el aire se acumula en este punto alto y estrangula el caudal; indique `air_valve` en el tubo
    source: {id: mechanics}
    examples:
      - {given: {has_profile: yes, summits: 1, unvented_summits: 0}, expect: pass}
      - {given: {has_profile: yes, summits: 1, unvented_summits: 1}, expect: warn}

  - id: full-at-rest
    title: {en: The pipe stays full at rest, es: El tubo sigue lleno en reposo}
    applies_to: pipeline
    level: recommended
    when: has_profile and known(least_rest_head)
    when_means: {en: it has a profile and a level at rest, es: tiene perfil y un nivel en reposo}
    value: least_rest_head
    min: -5 mm
    source: {id: hidraulica-basica, at: §3}
    examples:
      - {given: {has_profile: yes, least_rest_head: 0 m}, expect: pass}
      - {given: {has_profile: yes, least_rest_head: -1 m}, expect: warn}

  - id: profile-end
    title: {en: The profile ends where the water can leave, es: El perfil termina donde el agua puede salir}
    applies_to: pipeline
    when: has_profile
    when_means: *profiled
    optional_because: {en: Each way to end a line has its test., es: Cada forma de terminar una línea tiene su comprobación.}
    require: >-
      abs(end_elevation - outlet_level) <= end_diameter if given(outlet_level)
      else end_elevation <= downstream_level + end_diameter / 2 if given(downstream_level) else end_pressure_head >= 0
    otherwise:
      en: its profile ends at {end_elevation}, which is not at its `outlet_level`, or is above its `downstream_level` or its piezometric line; check them
      es: su perfil termina a {end_elevation}, que no es su `outlet_level`, o queda sobre su `downstream_level` o su línea piezométrica; revíselos
    source: {id: mechanics}
    examples:
      - {given: {has_profile: yes, end_diameter: 200 mm, end_elevation: 100.1 m, outlet_level: 100 m}, expect: pass}
      - {given: {has_profile: yes, end_diameter: 200 mm, end_elevation: 103 m, outlet_level: 100 m}, expect: fail}
      - {given: {has_profile: yes, end_diameter: 200 mm, end_elevation: 103 m, downstream_level: 100 m}, expect: fail}
      - {given: {has_profile: yes, end_pressure_head: -1 m}, expect: fail}

  - id: pump-lift
    title: {en: The pumps lift the water, es: Las bombas elevan el agua}
    applies_to: pipeline
    when: has_pump and least_pump_flow == 0
    when_means: {en: its pump's curve starts at no flow, es: la curva de su bomba empieza en caudal nulo}
    value: shutoff_head
    above: lift
    source: {id: mechanics}
    examples:
      - {given: {has_pump: yes, least_pump_flow: 0 l/s, shutoff_head: 31 m, lift: 30 m}, expect: pass}
      - {given: {has_pump: yes, least_pump_flow: 0 l/s, shutoff_head: 30 m, lift: 30 m}, expect: fail}

  - id: pump-head
    title: {en: The pumps deliver the stated flow, es: Las bombas dan el caudal indicado}
    applies_to: pipeline
    when: has_pump and given(flow)
    when_means: {en: it has a pump and gives a `flow`, es: tiene una bomba e indica un `flow`}
    optional_because: {en: "With no `flow`, the duty point is solved.", es: "Sin `flow`, se calcula el punto de funcionamiento."}
    value: pump_head
    min: system_head
    source: {id: mechanics}
    examples:
      - {given: {has_pump: yes, flow: 40 l/s, pump_head: 45 m, system_head: 45 m}, expect: pass}
      - {given: {has_pump: yes, flow: 40 l/s, pump_head: 45 m, system_head: 46 m}, expect: fail}

  - id: npsh
    title: {en: The pumps have the NPSH that they need, es: Las bombas tienen la NPSH que necesitan}
    applies_to: pipeline
    when: gives_npsh or known(npsh_available) and npsh_available <= 0
    when_means: {en: "a pump gives its `npsh_required`, or has no NPSH at all", es: "una bomba indica su `npsh_required`, o no dispone de ninguna NPSH"}
    optional_because:
      en: A pump that does not give it is reported under `npsh-required`.
      es: La bomba que no la indica se señala en `npsh-required`.
    value: npsh_margin
    above: 0
    source: {id: hi-data-library, at: "Pump principles, eq. 1.D.6"}
    examples:
      - {given: {gives_npsh: yes, npsh_margin: 0.1 m}, expect: pass}
      - {given: {gives_npsh: yes, npsh_margin: 0 m}, expect: fail}

  - id: shutoff-pressure
    title: {en: The pipe holds its pumps against a closed end, es: El tubo soporta sus bombas con el extremo cerrado}
    applies_to: pipeline
    level: recommended
    when: has_pump and is_rated
    when_means: {en: it has a pump and a rating, es: tiene una bomba y una presión nominal}
    value: shutoff_share
    max: 100 %
    source: {id: mechanics}
    note: {en: It matters where a valve can shut the line while they run., es: Importa si una válvula puede cerrar la línea con ellas en marcha.}
    examples:
      - {given: {has_pump: yes, pressure_rating: 6 bar, shutoff_share: 100 %}, expect: pass}
      - {given: {has_pump: yes, pressure_rating: 6 bar, shutoff_share: 101 %}, expect: warn}

  - id: spillway-capacity
    title: {en: Some head passes the flow over the spillway, es: Hay una lámina con la que el aliviadero evacua su caudal}
    applies_to: spillway
    value: greatest_flow
    max: capacity
    source: {id: mechanics}
    examples:
      - {given: {flow: 16 m3/s, capacity: 20 m3/s}, expect: pass}
      - {given: {flow: 16 m3/s, extreme_flow: 21 m3/s, capacity: 20 m3/s}, expect: fail}

  - id: crest-overtopping
    title: {en: Still water stays below the crest, es: El agua en reposo queda bajo la coronación}
    applies_to: reservoir
    when: not designed_to_overtop
    when_means: {en: it is not designed to be overtopped, es: no está proyectada para verter por coronación}
    value: settled_crest
    min:
      - normal_level
      - design_flood_level if given(spillway) or given(design_flood_level) else normal_level
      - extreme_flood_level if given(spillway) or given(extreme_flood_level) else normal_level
    source: {id: mechanics}
    examples:
      - {given: {crest_level: 11 m, normal_level: 10 m}, expect: pass}
      - {given: {crest_level: 11 m, normal_level: 10 m, settlement: 1.1 m}, expect: fail}
      - {given: {crest_level: 11 m, normal_level: 10 m, extreme_flood_level: 11.1 m}, expect: fail}

  - id: design-flood-level
    title: {en: The stated design flood level drives the spillway's flow, es: El nivel de avenida de proyecto indicado basta para el caudal del aliviadero}
    applies_to: reservoir
    when: given(design_flood_level) and (given(spillway) or known(spillway_design_level))
    when_means: {en: "it gives both `design_flood_level` and a `spillway`", es: "indica a la vez `design_flood_level` y un `spillway`"}
    optional_because: *audit
    value: stated(design_flood_level)
    min: spillway_design_level - 5 mm
    source: {id: mechanics}
    note: &routed
      en: The 5 mm are for rounding. If the reservoir damps the flood, the spillway's flow is the routed one.
      es: Los 5 mm son por el redondeo. Si el embalse lamina la avenida, el caudal del aliviadero es el laminado.
    examples:
      - {given: {design_flood_level: 506.38 m, spillway_design_level: 506.385 m}, expect: pass}
      - {given: {design_flood_level: 506.37 m, spillway_design_level: 506.385 m}, expect: fail}

  - id: extreme-flood-level
    title: {en: The stated extreme flood level drives the spillway's flow, es: El nivel de avenida extrema indicado basta para el caudal del aliviadero}
    applies_to: reservoir
    when: given(extreme_flood_level) and (given(spillway) or known(spillway_extreme_level))
    when_means: {en: "it gives both `extreme_flood_level` and a `spillway`", es: "indica a la vez `extreme_flood_level` y un `spillway`"}
    optional_because: *audit
    value: stated(extreme_flood_level)
    min: first_known(spillway_extreme_level, design_flood_level) - 5 mm
    source: {id: mechanics}
    note: *routed
    examples:
      - {given: {extreme_flood_level: 507 m, spillway_extreme_level: 507 m}, expect: pass}
      - {given: {extreme_flood_level: 506.9 m, spillway_extreme_level: 507 m}, expect: fail}

  - id: design-storm-level
    title: {en: The design storm has its flood level, es: La tormenta de proyecto tiene su nivel de avenida}
    applies_to: reservoir
    when: given(design_storm)
    when_means: {en: "it names a `design_storm`", es: "nombra una `design_storm`"}
    optional_because: *audit
    value: design_flood_level
    min: normal_level
    source: {id: mechanics}
    examples:
      - {given: {design_storm: 500 yr, normal_level: 10 m, design_flood_level: 10.5 m}, expect: pass}
      - {given: {design_storm: 500 yr, normal_level: 10 m, design_flood_level: 9.5 m}, expect: fail}
      - {given: {design_storm: 500 yr, normal_level: 10 m}, expect: unknown}

  - id: extreme-storm-level
    title: {en: The extreme storm has its flood level, es: La tormenta extrema tiene su nivel de avenida}
    applies_to: reservoir
    when: given(extreme_storm)
    when_means: {en: "it names an `extreme_storm`", es: "nombra una `extreme_storm`"}
    optional_because: *audit
    value: extreme_storm_level
    min: normal_level
    source: {id: mechanics}
    examples:
      - {given: {extreme_storm: 5000 yr, normal_level: 10 m, extreme_flood_level: 10.5 m}, expect: pass}
      - {given: {extreme_storm: 5000 yr, normal_level: 10 m, extreme_flood_level: 9.5 m}, expect: fail}
      - {given: {extreme_storm: 5000 yr, normal_level: 10 m, design_flood_level: 10.5 m}, expect: unknown}

  - id: spillway-lip
    title: {en: A free spillway holds the normal level, es: Un aliviadero de labio fijo retiene el nivel normal}
    applies_to: reservoir
    when: (given(spillway) or known(spillway_lip)) and not spillway_gated
    when_means: {en: it has a spillway without gates, es: tiene un aliviadero sin compuertas}
    optional_because: &no_works
      en: A reservoir need not have one. The packs that demand it ask for it.
      es: Una balsa puede no tenerlo. Los paquetes que lo exigen lo piden.
    value: normal_level
    max: spillway_lip
    source: {id: mechanics}
    examples:
      - {given: {normal_level: 474 m, spillway_lip: 474 m, spillway_gated: no}, expect: pass}
      - {given: {normal_level: 474 m, spillway_lip: 473.9 m, spillway_gated: no}, expect: fail}

  - id: outlet-empties
    title: {en: The bottom outlet can empty the reservoir, es: El desagüe de fondo puede vaciar la balsa}
    applies_to: reservoir
    when: given(bottom_outlet) or known(stall_level)
    when_means: {en: "it names a `bottom_outlet`", es: "nombra un `bottom_outlet`"}
    optional_because: *no_works
    value: stall_level
    max: bottom_level
    source: {id: mechanics}
    examples:
      - {given: {stall_level: 462.5 m, bottom_level: 468.2 m}, expect: pass}
      - {given: {stall_level: 470 m, bottom_level: 468.2 m}, expect: fail}

  - id: outlet-flow
    title: {en: The reservoir drives the flow stated for its outlet, es: La balsa da el caudal indicado para su desagüe}
    applies_to: reservoir
    when: known(outlet_flow) and not known(outlet_level)
    when_means: {en: its bottom outlet gives a flow and no upstream level, es: su desagüe de fondo indica un caudal y no su nivel de aguas arriba}
    optional_because: *audit
    value: outlet_flow
    max: outlet_capacity
    source: {id: mechanics}
    examples:
      - {given: {outlet_flow: 1.9 m3/s, outlet_capacity: 1.9 m3/s}, expect: pass}
      - {given: {outlet_flow: 5 m3/s, outlet_capacity: 1.9 m3/s}, expect: fail}

  - id: outlet-level
    title: {en: The bottom outlet is checked with the reservoir full, es: El desagüe de fondo se comprueba con la balsa llena}
    applies_to: reservoir
    level: recommended
    when: known(outlet_level)
    when_means: {en: its bottom outlet gives an upstream level, es: su desagüe de fondo indica su nivel de aguas arriba}
    value: outlet_level
    min: normal_level
    source: {id: mechanics}
    note:
      en: From a lower `upstream_level`, the outlet's flow and its surge are less than they will be.
      es: Con un `upstream_level` menor, el caudal del desagüe y su golpe de ariete resultan menores de lo que serán.
    examples:
      - {given: {outlet_level: 100 m, normal_level: 100 m}, expect: pass}
      - {given: {outlet_level: 89 m, normal_level: 100 m}, expect: warn}

  - id: outflow
    title: {en: It passes its flow, es: Evacua su caudal}
    applies_to: [orifice, sluice_gate]
    value: flow
    max: discharge
    source: {id: mechanics}
    examples:
      - {given: {flow: 10 l/s, discharge: 10 l/s}, expect: pass}
      - {type: sluice_gate, given: {flow: 3 m3/s, discharge: 2.8 m3/s}, expect: fail}
      - {given: {diameter: 10 cm}, expect: unknown}

  - id: orifice-covered
    title: {en: "The water covers the opening, which would otherwise be a weir", es: "El agua cubre el orificio, que si no sería un vertedero"}
    applies_to: orifice
    value: cover_of_top
    above: 0
    source: {id: uncuyo-2021, at: §2.5}
    examples:
      - {given: {diameter: 40 cm, head: 21 cm}, expect: pass}
      - {given: {diameter: 40 cm, head: 19 cm}, expect: fail}

  - id: jet-coefficients
    title: {en: A jet is no faster or wider than an ideal one, es: Un chorro no es más rápido ni más ancho que el ideal}
    applies_to: orifice
    when: given(jet_velocity)
    when_means: {en: "it gives `jet_velocity`", es: "indica `jet_velocity`"}
    optional_because: *audit
    require: contraction_coefficient <= 1
    otherwise:
      en: its flow and jet velocity give a contraction coefficient of {contraction_coefficient}, which is over 1
      es: su caudal y la velocidad del chorro dan un coeficiente de contracción de {contraction_coefficient}, mayor que 1
    value: velocity_coefficient
    max: 1
    source: {id: mechanics}
    examples:
      - {given: {jet_velocity: 4 m/s, contraction_coefficient: 1, velocity_coefficient: 1}, expect: pass}
      - {given: {jet_velocity: 4 m/s, contraction_coefficient: 0.6, velocity_coefficient: 1.01}, expect: fail}
      - {given: {jet_velocity: 4 m/s, contraction_coefficient: 1.01, velocity_coefficient: 0.98}, expect: fail}

  - id: gate-regime
    title: {en: The stated regime is the one that the tailwater gives, es: El régimen indicado es el que resulta del calado aguas abajo}
    applies_to: sluice_gate
    when: given(regime)
    when_means: {en: "it gives `regime`", es: "indica `regime`"}
    optional_because: *audit
    require: (regime == "free") == runs_free
    otherwise:
      en: it is stated to run {regime}, but the conjugate depth is {conjugate_depth} and the tailwater {downstream_depth}
      es: se indica régimen {regime}, pero el calado conjugado es {conjugate_depth} y el de aguas abajo {downstream_depth}
    source: {id: uncuyo-2021, at: §2.7}
    examples:
      - {given: {regime: free, conjugate_depth: 0.92 m, downstream_depth: 0.8 m}, expect: pass}
      - {given: {regime: free, conjugate_depth: 0.91 m, downstream_depth: 1 m}, expect: fail}

  - id: tank-drains
    title: {en: The tank drains, es: El depósito se vacía}
    applies_to: tank
    require: drains
    otherwise: &never_drains
      en: it never drains, since an inflow of {greatest_inflow} would hold the final head and it receives {inflow}
      es: nunca se vacía, pues una entrada de {greatest_inflow} mantendría la carga final y recibe {inflow}
    value: drain_time
    above: 0
    source: {id: mechanics}
    examples:
      - {given: {inflow: 4 l/s, greatest_inflow: 5 l/s, drain_time: 1 h}, expect: pass}
      - {given: {inflow: 5 l/s, greatest_inflow: 5 l/s}, expect: fail}

  - id: required-time
    title: {en: The tank drains in the time required, es: El depósito se vacía en el tiempo exigido}
    applies_to: tank
    when: given(required_time)
    when_means: {en: "it gives `required_time`", es: "indica `required_time`"}
    optional_because: *own_limit
    require: drains
    otherwise: *never_drains
    value: drain_time
    max: required_time
    source: {id: mechanics}
    examples:
      - {given: {drain_time: 1 h, required_time: 60 min}, expect: pass}
      - {given: {drain_time: 1 h, required_time: 59 min}, expect: fail}

  - id: meter-coefficient
    title: {en: A meter passes no more than an ideal one, es: Un medidor no da más caudal que uno ideal}
    applies_to: venturi
    value: meter_coefficient
    max: 1
    source: {id: mechanics}
    examples:
      - {given: {meter_coefficient: 1}, expect: pass}
      - {given: {meter_coefficient: 1.01}, expect: fail}

  - id: supplied
    title: {en: Water can reach every demand, es: El agua puede llegar a todas las demandas}
    applies_to: junction
    require: not cut_off
    otherwise:
      en: no open path joins it to a tank or a reservoir {cut_off_time} into the run; look for a closed pipe, a stopped pump or an empty tank
      es: ningún camino abierto lo une a un depósito o un embalse a las {cut_off_time} de simulación; busque una tubería cerrada, una bomba parada o un depósito vacío
    source: {id: mechanics}
    examples:
      - {given: {cut_off: no}, expect: pass}
      - {given: {cut_off: yes}, expect: fail}

  - id: service-pressure
    title: {en: Water is drawn under pressure, es: El agua se consume con presión}
    applies_to: junction
    when: draws_water
    when_means: {en: water is drawn there, es: tiene consumo}
    require: shortfall <= 0.1 % * demand
    otherwise:
      en: for lack of pressure, up to {shortfall} of its demand of {demand} is not delivered
      es: por falta de presión, hasta {shortfall} de su demanda de {demand} quedan sin servir
    value: least_pressure_head
    min: 0
    source: {id: mechanics}
    note:
      en: Demand is left unmet only in a model whose demands depend on pressure. The 0.1 % is for rounding.
      es: Solo queda demanda sin servir en un modelo con demandas que dependen de la presión. El 0,1 % es por el redondeo.
    examples:
      - {given: {draws_water: yes, demand: 5 l/s, shortfall: 0, least_pressure_head: 0 m}, expect: pass}
      - {given: {draws_water: yes, demand: 5 l/s, shortfall: 0, least_pressure_head: -0.1 m}, expect: fail}
      - {given: {draws_water: yes, demand: 5 l/s, shortfall: 1 l/s, least_pressure_head: 12 m}, expect: fail}

  - id: network-vacuum
    title: {en: The water does not boil, es: El agua no hierve}
    applies_to: junction
    when: &transit not draws_water and not isolated
    when_means: &in_transit {en: water passes and none is drawn, es: el agua pasa sin consumirse}
    value: least_pressure_head
    min: vapour_head
    source: {id: mechanics}
    examples:  # (1.229 - 79.50) / 9.81 = -7.98 m at 2000 m
      - {given: {draws_water: no, isolated: no, elevation: 2000 m, least_pressure_head: -7.9 m}, expect: pass}
      - {given: {draws_water: no, isolated: no, elevation: 2000 m, least_pressure_head: -8.1 m}, expect: fail}

  - id: network-suction
    title: {en: No junction is under suction, es: Ningún nudo está en depresión}
    applies_to: junction
    level: recommended
    when: *transit
    when_means: *in_transit
    require: least_pressure_head >= -5 mm
    otherwise:
      en: its pressure head falls to {least_pressure_head}, {least_pressure_time} into the run
      es: su presión baja a {least_pressure_head} a las {least_pressure_time} de simulación
    source: {id: mechanics}
    note:
      en: Under suction a leak lets air and dirt in. The 5 mm are for rounding.
      es: En depresión, una fuga deja entrar aire y suciedad. Los 5 mm son por el redondeo.
    examples:
      - {given: {draws_water: no, isolated: no, least_pressure_head: 0 m}, expect: pass}
      - {given: {draws_water: no, isolated: no, least_pressure_head: -0.6 m}, expect: warn}

  - id: connected
    title: {en: Water can reach every junction, es: El agua puede llegar a todos los nudos}
    applies_to: junction
    level: recommended
    when: not draws_water
    when_means: {en: no water is drawn there, es: no tiene consumo}
    require: not isolated
    otherwise:
      en: it is cut off throughout the run, so its pressure was not judged
      es: está aislado durante toda la simulación, así que no se ha juzgado su presión
    source: {id: mechanics}
    examples:
      - {given: {draws_water: no, isolated: no}, expect: pass}
      - {given: {draws_water: no, isolated: yes}, expect: warn}

  - id: fire-pressure
    title: {en: A fire leaves pressure at its hydrant and wherever water is drawn, es: Un incendio deja presión en su hidrante y dondequiera que haya consumo}
    applies_to: junction
    when: given(fire_flow)
    when_means: {en: "it is among the network's `fires`", es: "está entre los `fires` de la red"}
    optional_because:
      en: Most junctions have no hydrant. The packs that demand a fire ask for it.
      es: La mayoría de los nudos no tienen hidrante. Los paquetes que exigen un incendio lo piden.
    value: fire_network_pressure_head
    min: min_fire_pressure_head if given(min_fire_pressure_head) else 0 m
    source: {id: mechanics}
    examples:
      - {given: {fire_flow: 10 l/s, fire_network_pressure_head: 0 m}, expect: pass}
      - {given: {fire_flow: 10 l/s, fire_network_pressure_head: -1 m}, expect: fail}
      - {given: {fire_flow: 10 l/s, fire_network_pressure_head: 13 m, min_fire_pressure_head: 20 psi}, expect: fail}

  - id: fire-vacuum
    title: {en: The water does not boil on its way to a fire, es: El agua no hierve camino de un incendio}
    applies_to: junction
    when: given(least_fire_pressure_head) and not draws_water
    when_means: &in_fires {en: "the network has `fires`, and no water is drawn there", es: "la red tiene `fires`, y el nudo no tiene consumo"}
    optional_because: &no_fires
      en: Only a network with `fires` has it. The packs that demand a fire ask for them.
      es: Solo lo tiene una red con `fires`. Los paquetes que exigen un incendio los piden.
    require: least_fire_pressure_head >= vapour_head
    otherwise:
      en: in the fire at {worst_fire} its pressure head would be {least_fire_pressure_head}, and water boils at {vapour_head}, so that flow cannot pass; lower this point, or enlarge the pipes that feed it
      es: en el incendio de {worst_fire} su presión sería de {least_fire_pressure_head}, y el agua hierve a {vapour_head}, así que ese caudal no puede pasar; baje este punto, o agrande las tuberías que lo alimentan
    source: {id: mechanics}
    examples:  # as in network-vacuum
      - {given: {draws_water: no, elevation: 2000 m, least_fire_pressure_head: -7.9 m}, expect: pass}
      - {given: {draws_water: no, elevation: 2000 m, least_fire_pressure_head: -8.1 m}, expect: fail}

  - id: fire-suction
    title: {en: No fire puts a junction under suction, es: Ningún incendio deja un nudo en depresión}
    applies_to: junction
    level: recommended
    when: given(least_fire_pressure_head) and not draws_water
    when_means: *in_fires
    optional_because: *no_fires
    require: least_fire_pressure_head >= -5 mm
    otherwise:
      en: in the fire at {worst_fire} its pressure head falls to {least_fire_pressure_head}
      es: en el incendio de {worst_fire} su presión baja a {least_fire_pressure_head}
    source: {id: mechanics}
    examples:
      - {given: {draws_water: no, least_fire_pressure_head: 0 m}, expect: pass}
      - {given: {draws_water: no, least_fire_pressure_head: -0.6 m}, expect: warn}

  - id: fire-pump-curve
    title: {en: The pump works within its curve in a fire, es: La bomba trabaja dentro de su curva en un incendio}
    applies_to: water_pump
    when: given(fire_beyond_curve)
    when_means: {en: "the network has `fires`", es: "la red tiene `fires`"}
    optional_because: *no_fires
    require: not fire_beyond_curve
    otherwise:
      en: in the fire at {worst_fire} it passes more than its curve's greatest flow, so that fire's pressures rest on an extrapolated head; extend the curve, or choose another pump
      es: en el incendio de {worst_fire} supera el mayor caudal de su curva, así que las presiones de ese incendio salen de una altura extrapolada; prolongue la curva, o elija otra bomba
    source: {id: epanet, at: warning 4}
    examples:
      - {given: {fire_beyond_curve: no}, expect: pass}
      - {given: {fire_beyond_curve: yes}, expect: fail}

  - id: fire-tried
    title: {en: "`fires: all` leaves out no hydrant", es: "`fires: all` no omite ningún hidrante"}
    applies_to: junction
    level: recommended
    when: given(fire_tried)
    when_means: {en: "it has neither demand nor `role`, and `fires` says `all`", es: "no tiene consumo ni `role`, y `fires` dice `all`"}
    require: fire_tried
    otherwise:
      en: "it has no demand, so `all` tried no fire there; give it `role: distribution` if it may be a hydrant, or else `role: other`"
      es: "no tiene consumo, así que `all` no probó ningún incendio en él; dele `role: distribution` si puede ser un hidrante o, si no, `role: other`"
    source: {id: mechanics}
    examples:
      - {given: {fire_tried: yes}, expect: pass}
      - {given: {fire_tried: no}, expect: warn}
      - {given: {draws_water: yes}, expect: not_applicable}

  - id: stated-pressure-min
    title: {en: The pressure reaches the design's own least, es: La presión alcanza el mínimo del propio diseño}
    applies_to: junction
    when: given(min_pressure_head) and draws_water
    when_means: {en: "it gives `min_pressure_head`, and water is drawn there", es: "indica `min_pressure_head` y tiene consumo"}
    optional_because: *own_limit
    value: least_pressure_head
    min: min_pressure_head
    source: {id: mechanics}
    examples:
      - {given: {draws_water: yes, least_pressure_head: 20 m, min_pressure_head: 20 m}, expect: pass}
      - {given: {draws_water: yes, least_pressure_head: 20 m, min_pressure_head: 2 bar}, expect: fail}

  - id: stated-pressure-max
    title: {en: The pressure is within the design's own greatest, es: La presión no supera el máximo del propio diseño}
    applies_to: junction
    when: given(max_pressure_head) and draws_water
    when_means: {en: "it gives `max_pressure_head`, and water is drawn there", es: "indica `max_pressure_head` y tiene consumo"}
    optional_because: *own_limit
    value: static_head
    max: max_pressure_head
    source: {id: mechanics}
    examples:
      - {given: {draws_water: yes, static_head: 60 m, max_pressure_head: 60 m}, expect: pass}
      - {given: {draws_water: yes, static_pressure_head: 50 m, greatest_pressure_head: 61 m, max_pressure_head: 60 m}, expect: fail}

  - id: stated-swing
    title: {en: The daily swing of pressure is within the design's own limit, es: La oscilación diaria de la presión no supera el límite del propio diseño}
    applies_to: junction
    when: given(max_pressure_swing) and draws_water
    when_means: {en: "it gives `max_pressure_swing`, and water is drawn there", es: "indica `max_pressure_swing` y tiene consumo"}
    optional_because: *own_limit
    value: pressure_swing
    max: max_pressure_swing
    source: {id: mechanics}
    note:
      en: A model of one instant has no swing; give it a `Duration`.
      es: Un modelo de un solo instante no tiene oscilación; dele una `Duration`.
    examples:
      - {given: {draws_water: yes, pressure_swing: 30 m, max_pressure_swing: 30 m}, expect: pass}
      - {given: {draws_water: yes, pressure_swing: 31 m, max_pressure_swing: 30 m}, expect: fail}

  - id: network-velocity
    title: {en: The velocity is within the design's own limit, es: La velocidad no supera el límite del propio diseño}
    applies_to: water_pipe
    when: given(max_velocity)
    when_means: {en: "it gives `max_velocity`", es: "indica `max_velocity`"}
    optional_because: *own_limit
    value: velocity
    max: max_velocity
    source: {id: mechanics}
    examples:
      - {given: {velocity: 2 m/s, max_velocity: 2 m/s}, expect: pass}
      - {given: {velocity: 2.1 m/s, max_velocity: 2 m/s}, expect: fail}

  - id: network-head-loss
    title: {en: The unit head loss is within the design's own limit, es: La pérdida unitaria no supera el límite del propio diseño}
    applies_to: water_pipe
    when: given(max_unit_head_loss)
    when_means: {en: "it gives `max_unit_head_loss`", es: "indica `max_unit_head_loss`"}
    optional_because: *own_limit
    value: unit_head_loss
    max: max_unit_head_loss
    source: {id: mechanics}
    examples:
      - {given: {head_loss: 1 m, length: 100 m, max_unit_head_loss: 10 m/km}, expect: pass}
      - {given: {head_loss: 1.1 m, length: 100 m, max_unit_head_loss: 10 m/km}, expect: fail}

  - id: network-rating
    title: {en: "The pipe holds its pressure, with any surge that is stated", es: "El tubo soporta su presión, con el golpe de ariete que se indique"}
    applies_to: water_pipe
    when: given(pressure_rating)
    when_means: {en: "it gives `pressure_rating`", es: "indica `pressure_rating`"}
    optional_because: *no_pressure
    value: pressure_rating
    min: greatest_pressure if given(surge_head) else working_pressure
    source: {id: mechanics}
    examples:
      - {given: {static_head: 60 m, pressure_rating: 60 m.c.a.}, expect: pass}
      - {given: {static_head: 60 m, surge_head: 1 m, pressure_rating: 60 m.c.a.}, expect: fail}

  - id: network-pump-curve
    title: {en: The pump works within its curve, es: La bomba trabaja dentro de su curva}
    applies_to: water_pump
    require: not beyond_curve
    otherwise:
      en: "{beyond_curve_time} into the run it passes more than its curve's greatest flow, so its head is extrapolated; extend the curve, or choose another pump"
      es: a las {beyond_curve_time} de simulación supera el mayor caudal de su curva, así que su altura es extrapolada; prolongue la curva, o elija otra bomba
    source: {id: epanet, at: warning 4}
    examples:
      - {given: {beyond_curve: no}, expect: pass}
      - {given: {beyond_curve: yes}, expect: fail}

  - id: network-pump-head
    title: {en: The pump can give the head that it meets, es: La bomba puede dar la altura que encuentra}
    applies_to: water_pump
    require: not stalled
    otherwise:
      en: "{stalled_time} into the run it is on, and meets more head than its curve reaches; add a control that stops it, or choose another pump"
      es: a las {stalled_time} de simulación está en marcha y encuentra más altura que la de su curva; añada un control que la pare, o elija otra bomba
    source: {id: epanet, at: warning 4}
    examples:
      - {given: {stalled: no}, expect: pass}
      - {given: {stalled: yes}, expect: fail}

  - id: valve-setting
    title: {en: The valve holds its setting, es: La válvula mantiene su consigna}
    applies_to: water_valve
    level: recommended
    require: not short
    otherwise:
      en: "{short_time} into the run it is wide open, and falls short of its setting"
      es: a las {short_time} de simulación está abierta del todo y no alcanza su consigna
    source: {id: epanet, at: warning 5}
    examples:
      - {given: {short: no}, expect: pass}
      - {given: {short: yes}, expect: warn}

  - id: tank-empty
    title: {en: The tank does not run empty, es: El depósito no se vacía}
    applies_to: water_tank
    require: not emptied
    otherwise:
      en: it is down to its minimum of {minimum_depth} {emptied_time} into the run; enlarge it, or feed it more
      es: baja a su mínimo de {minimum_depth} a las {emptied_time} de simulación; agrándelo, o aliméntelo más
    source: {id: mechanics}
    examples:
      - {given: {emptied: no}, expect: pass}
      - {given: {emptied: yes}, expect: fail}

  - id: tank-recovers
    title: {en: The tank recovers its level, es: El depósito recupera su nivel}
    applies_to: water_tank
    level: recommended
    when: not emptied
    when_means: {en: it does not run empty, es: no se vacía}
    require: recovered_depth - final_depth <= 10 % * (maximum_depth - minimum_depth) and unreplaced <= 10 %
    otherwise:
      en: it starts at {initial_depth} and ends at {final_depth}, lower than any depth from which it refilled, so it may empty later; lengthen `Duration`, or feed it more
      es: empieza con {initial_depth} y acaba con {final_depth}, menos que cualquier nivel desde el que se haya recuperado, así que puede vaciarse después; alargue `Duration`, o aliméntelo más
    source: {id: mechanics}
    note:
      en: The 10 % of its working depth, and of the water drawn, is an editorial decision.
      es: El 10 % de su altura útil, y del agua consumida, es una decisión editorial.
    examples:
      - {given: {emptied: no, minimum_depth: 1 m, maximum_depth: 5 m, recovered_depth: 3 m, final_depth: 2.7 m, unreplaced: 10 %}, expect: pass}
      - {given: {emptied: no, minimum_depth: 1 m, maximum_depth: 5 m, recovered_depth: 3 m, final_depth: 2.7 m, unreplaced: 11 %}, expect: warn}
      - {given: {emptied: no, minimum_depth: 1 m, maximum_depth: 5 m, recovered_depth: 3 m, final_depth: 2.5 m}, expect: warn}

  - id: tank-overflow
    title: {en: The tank does not overflow, es: El depósito no rebosa}
    applies_to: water_tank
    require: not overflowed
    otherwise:
      en: it spills {overflowed_time} into the run; add a control that stops its inflow
      es: rebosa a las {overflowed_time} de simulación; añada un control que corte su entrada
    source: {id: mechanics}
    examples:
      - {given: {overflowed: no}, expect: pass}
      - {given: {overflowed: yes}, expect: fail}

  - id: network-accuracy
    title: {en: The network is solved as closely as usual, es: La red se resuelve con la precisión habitual}
    applies_to: water_network
    level: recommended
    value: accuracy
    max: 0.001
    source: {id: epanet, at: default `Accuracy`}
    examples:
      - {given: {accuracy: 0.001}, expect: pass}
      - {given: {accuracy: 0.01}, expect: warn}

  - id: meter-cavitation
    title: {en: The water does not boil in the meter's throat, es: El agua no hierve en la garganta del medidor}
    applies_to: venturi
    when: given(inlet_pressure)
    when_means: {en: "it gives `inlet_pressure`", es: "indica `inlet_pressure`"}
    optional_because:
      en: Without it, a throat that could cavitate has a reservation, `inlet-pressure`.
      es: Sin ella, la garganta que podría cavitar lleva una salvedad, `inlet-pressure`.
    value: throat_pressure
    min: vapour_pressure
    source: {id: uncuyo-2021, at: §3.6}
    examples:  # 1.229 - 101.325 = -100.1 kPa
      - {given: {inlet_pressure: 100 kPa, differential_head: 20 m}, expect: pass}
      - {given: {inlet_pressure: 100 kPa, differential_head: 20.5 m}, expect: fail}

  - id: supercritical
    title: {en: A jump starts from supercritical flow, es: Un resalto parte de régimen rápido}
    applies_to: hydraulic_jump
    value: froude
    above: 1
    source: {id: mechanics}
    examples:
      - {given: {froude: 1.1}, expect: pass}
      - {given: {froude: 1}, expect: fail}

quantities:
  sewer:
    flows_by_gravity:
      {title: {en: flows by gravity, es: circula por gravedad}, kind: flag, internal: true, equation: role != "force_main"}
    needs_fall: {title: &needs_fall {en: only its fall drives its flow, es: solo su pendiente mueve el agua}, kind: flag, internal: true, equation: flows_by_gravity}
    judged_velocity: {title: &velocity {en: velocity, es: velocidad}, unit: m/s, internal: true, equation: velocity}
  channel:
    flows_by_gravity: {title: {en: flows by gravity, es: circula por gravedad}, kind: flag, internal: true, equation: true}
    needs_fall: {title: *needs_fall, kind: flag, internal: true, equation: slope > 0 or not has_surface}
    judged_velocity: {title: *velocity, unit: m/s, internal: true, equation: greatest_velocity}

not_checked:
  - {clause: "…", subject: {en: "Any norm, and flow that is not steady unless an engine ran it", es: "Ninguna norma, ni el régimen no permanente salvo que lo simule un motor"}}
