title: {en: flow meters, es: medidores de caudal}
results: [diameter_ratio, differential_head, meter_coefficient, flow, throat_velocity, reynolds, throat_pressure]
governs: flow

symbols: {throat_diameter: d, diameter_ratio: β, differential_head: Δh, meter_coefficient: C, throat_velocity: V, pressure_difference: Δp,
  throat_rise: Δz, manometer_density: s, manometer_reading: h_m, inlet_pressure: p_1, throat_pressure: p_2}

methods:
  - title: {en: Flow through a meter, es: Caudal en un medidor}
    text:
      en: The flow follows from the difference of head between the inlet and the throat.
      es: El caudal se deduce de la diferencia de carga entre la entrada y la garganta.
    equations: [diameter_ratio, differential_head, flow, throat_velocity, throat_pressure]
