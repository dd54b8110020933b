title: {en: detention ponds, es: estanques de laminación}
data: [initial_level]
results: [peak_inflow, inflow_volume, peak_outflow, peak_level, peak_time, peak_volume, freeboard]
governs: peak_volume

symbols: {level: z, crest_level: z_c, peak_level: z_max, peak_volume: W_max, freeboard: r, weir_level: z_v, weir_length: L_v, weir_flow: Q_v}

methods:
  - title: {en: Flood routing, es: Laminación de la avenida}
    text:
      en: The water surface is taken as level, and the change in storage equals the inflow less the outflow. This balance is integrated by the storage-indication method, with each time step shortened until the result does not depend on it.
      es: La lámina de agua se supone horizontal, y la variación del volumen almacenado es igual al caudal de entrada menos el de salida. Este balance se integra por el método de Puls modificado, acortando cada paso de tiempo hasta que el resultado no depende de él.
    source: {id: hec-22, at: §10.5}
    when: known(reached_level)
    equations: [peak_volume, freeboard]
