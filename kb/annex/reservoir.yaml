title: {en: reservoirs, es: balsas y embalses}
results: [volume, inflow, peak_outflow, extreme_peak_outflow, design_flood_level, extreme_flood_level, freeboard_normal, freeboard_design, freeboard_extreme,
  extreme_wind_rise, design_wind_rise, frequent_wind_rise, seismic_wave, half_drain_time, drain_time]
governs: volume

symbols:
  crest_level: z_c
  core_level: z_k
  normal_level: z_n
  design_flood_level: z_p
  extreme_flood_level: z_e
  approach_loss: h_a
  freeboard_normal: r_n
  freeboard_design: r_p
  freeboard_extreme: r_e
  design_setup: s_p
  design_runup: w_p
  design_wind_rise: h_p
  extreme_setup: s_e
  extreme_runup: w_e
  extreme_wind_rise: h_e
  design_acceleration: a
  seismic_period: T
  max_depth: y
  seismic_wave: h_s
  volume: W_n
  stored: w
  bottom_level: z_0
  outflow: Q_d
  drain_time: t
  half_drain_time: t_50

methods:
  - title: {en: Flood routing, es: Laminación de la avenida}
    text:
      en: The hydrograph is routed through the storage curve and over the spillway, starting from the normal level. The peak outflow is the flow for which the spillway is checked.
      es: El hidrograma se lamina con la curva de embalse y la curva de gasto del aliviadero, a partir del nivel máximo normal. El caudal punta de salida es el caudal con el que se comprueba el aliviadero.
    when: given(hydrograph)
  - title: {en: Flood levels and freeboard, es: Niveles de avenida y resguardos}
    text:
      en: The freeboard is the height of the dike above each characteristic water level. The checks compare it with the rise of the water from wind, waves and earthquakes.
      es: El resguardo es la altura del dique sobre cada nivel característico del agua. Las comprobaciones lo comparan con la sobreelevación por viento, oleaje y sismo.
    equations: [design_flood_level, freeboard_normal, freeboard_design, freeboard_extreme, design_wind_rise, extreme_wind_rise, seismic_wave]
  - title: {en: Time to empty, es: Tiempo de vaciado}
    text:
      en: The storage curve is integrated numerically, with the flow that the bottom outlet gives at each level.
      es: Se integra numéricamente la curva de embalse, con el caudal que da el desagüe de fondo a cada cota.
    equations: [half_drain_time, drain_time]
