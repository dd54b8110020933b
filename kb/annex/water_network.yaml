results: [demand, demand_time, fire_flow]

methods:
  - title: {en: Simulation of the water network, es: Simulación de la red de agua}
    text:
      en: The engine solves the continuity of flow at every junction and the head loss in every link, at each time step of the model. The tables give the least favourable value that each element reached.
      es: El motor de cálculo resuelve la continuidad en cada nudo y la pérdida de carga en cada línea, en cada intervalo del modelo. Las tablas recogen el valor más desfavorable que alcanza cada elemento.
    source: {id: epanet}
    when: known(demand)
