data: [length, diameter]
results: [velocity, friction_factor, loss, chainage, end_elevation, piezometric_level, pressure_head, rest_head, peak_head, downsurge_head]
governs: loss

symbols:
  loss: h_f,i
  equivalent_length: L_e
  sudden_loss: h_b
  working_head: h_t
  surge_head: Δh
  peak_head: h_max

methods:
  - title: {en: Friction in pipes, es: Pérdidas de carga continuas}
    text:
      en: The friction loss of each pipe is calculated for steady flow with the pipe running full.
      es: La pérdida por rozamiento de cada tubería se calcula en régimen permanente y a sección llena.
    equations: [area, velocity, reynolds, friction_factor, friction_slope, loss]
  - title: {en: Speed of pressure waves, es: Celeridad de la onda de presión}
    text:
      en: The speed of a pressure wave depends on the elasticity of the water and of the pipe's wall.
      es: La celeridad de la onda de presión depende de la elasticidad del agua y de la pared del tubo.
    equations: [wave_speed]
