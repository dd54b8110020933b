results: [velocity, k, loss]
governs: loss

symbols:
  loss: h_l,i
  k: K
  count: N_p
  fixed_loss: h_0
  upstream_diameter: D_1
  downstream_diameter: D_2
  diameter_ratio: β
  coefficient: K_0
  gap: b
  shape_factor: K_f
  wall_angle: α_p
  slot_length: l_r
  slot_breadth: b_r
  slot_depth: d_r

methods:
  - title: {en: Local losses, es: Pérdidas de carga localizadas}
    text:
      en: Each fitting loses a multiple of the velocity head in its own section. Its coefficient is given with the data, or comes from the formula or the table cited below.
      es: Cada pieza produce una pérdida proporcional a la altura de velocidad en su sección. Su coeficiente es un dato, o procede de la fórmula o la tabla que se cita a continuación.
    equations: [k, loss]
