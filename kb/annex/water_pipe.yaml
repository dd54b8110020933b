results: [flow, velocity, unit_head_loss, static_head, greatest_pressure]
governs: flow

symbols: {head_loss: h_f, unit_head_loss: J, static_head: h_0, surge_head: Δh, working_pressure: p_t, greatest_pressure: p_max}

methods:
  - title: {en: Simulation of the water network, es: Simulación de la red de agua}
    text:
      en: The engine solves the continuity of flow at every junction and the head loss in every link, at each time step of the model. The tables give the least favourable value that each element reached.
      es: El motor de cálculo resuelve la continuidad en cada nudo y la pérdida de carga en cada línea, en cada intervalo del modelo. Las tablas recogen el valor más desfavorable que alcanza cada elemento.
    source: {id: epanet}
    when: known(flow)
  - title: {en: Velocities and pressures in the pipes, es: Velocidades y presiones en las tuberías}
    text:
      en: These values are derived from the flow, the head loss and the pressure that the simulation gives for each pipe.
      es: Estos valores se deducen del caudal, la pérdida de carga y la presión que la simulación da para cada tubería.
    equations: [velocity, unit_head_loss, working_pressure, greatest_pressure]
