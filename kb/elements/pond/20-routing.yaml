# This file routes the flood, and gives its peaks.

quantities:
  routed_flood:
    title: {en: routed flood, es: avenida laminada}
    kind: curve
    internal: true
    equation: route(storage, outflow_curve, hydrograph, initial_level, 0)
  peak_inflow: {title: {en: peak inflow, es: caudal punta de entrada}, unit: m3/s, equation: peak_flow(hydrograph)}
  inflow_volume: {title: {en: volume of the flood, es: volumen de la avenida}, unit: m3, equation: flood_volume(hydrograph)}
  inflow_duration: {title: {en: duration of the hydrograph, es: duración del hidrograma}, unit: h, internal: true, equation: flood_duration(hydrograph)}
  # Where the routing ends before the peak, these two values are still enough to show that a limit is exceeded.
  reached_level: {title: {en: highest level routed, es: mayor nivel calculado}, kind: level, unit: m, internal: true, equation: highest_routed_level(routed_flood)}
  reached_outflow: {title: {en: greatest outflow routed, es: mayor caudal de salida calculado}, unit: m3/s, internal: true, equation: greatest_routed_outflow(routed_flood)}
  is_routed:
    title: {en: the routing reaches the peak, es: el cálculo alcanza la punta}
    kind: flag
    internal: true
    equation:
      - {when: has_peaked(routed_flood), value: "true"}
      - when: leaves_curves(routed_flood)
        note:
          en: the water rises above {reached_level}, where the storage curve or the known outflow ends; extend the curves, or give each orifice its `discharge_coefficient`
          es: el agua supera la cota {reached_level}, donde termina la curva de embalse o el desagüe conocido; prolongue las curvas, o indique el `discharge_coefficient` de cada orificio
      - note:
          en: the water is still rising when the `hydrograph` ends; extend the hydrograph until its flow falls below the outflow
          es: el agua sigue subiendo cuando termina el `hydrograph`; prolongue el hidrograma hasta que su caudal sea menor que el de salida
  peak_outflow: {title: {en: peak outflow, es: caudal punta de salida}, unit: m3/s, equation: {when: is_routed, value: reached_outflow}}
  peak_level: {title: {en: peak water level, es: nivel máximo del agua}, kind: level, unit: m, equation: {when: is_routed, value: reached_level}}
  peak_time: {title: {en: time of the peak level, es: instante del nivel máximo}, unit: h, equation: {when: is_routed, value: time_of_peak(routed_flood)}}
  peak_volume: {title: {en: greatest volume stored, es: volumen máximo almacenado}, unit: m3, equation: "volume_at(storage, peak_level)"}
  freeboard: {title: {en: freeboard, es: resguardo}, kind: level, unit: m, equation: crest_level - peak_level}
