title: {en: tanks, es: depósitos}
results: [area, initial_head, final_head, outlet_coefficient, outflow, drained_volume, drain_time, head_after]
governs: drain_time

symbols: {area: A_d, initial_head: H_1, final_head: H_2, outlet_coefficient: C_d, outflow: Q_s, inflow: Q_e, released: w, drained_volume: W, drain_time: t, receiving_area: A_r, drowning_head: H_a}

methods:
  - title: {en: Emptying of a tank, es: Vaciado de un depósito}
    text:
      en: The time is integrated numerically, with the flow that the outlet gives as the level falls.
      es: El tiempo se integra numéricamente, con el caudal que da el desagüe a medida que baja el nivel.
    equations: [area, outflow, drain_time]
