title: {en: pipelines, es: conducciones}
results: [flow, length, velocity, friction_loss, local_loss, exit_head, required_head, available_head, pump_head, shaft_power,
  npsh_available, least_pressure_head, wave_speed, critical_closure_time, surge_head, working_pressure, greatest_pressure, downsurge_head]
governs: flow

symbols:
  conduits: N
  loss: h_i
  friction_loss: h_f
  local_loss: h_l
  counted_twice: h_r
  exit_velocity: V_s
  exit_head_listed: h_e
  exit_head: h_s
  required_head: ΔH
  upstream_level: z_1
  downstream_level: z_2
  outlet_level: z_s
  available_head: H_d
  gravity_flow: Q
  duty_flow: Q
  lift: H_g
  system_head: H_r
  pump_head: H_m
  shaft_power: P_e
  npsh_available: NPSH_d
  length_allowance: δ
  mean_velocity: V_m
  closure_time: T_m
  rundown_time: T_p
  stop_time: T
  critical_closure_time: T_c
  slow_surge: Δh_M
  instant_surge: Δh_J
  surge_head: Δh
  static_head: h_0
  working_head: h_t
  working_pressure: p_t
  greatest_pressure: p_max

methods:
  - title: {en: Energy balance of a pipeline, es: Balance de energía de la conducción}
    text:
      en: The head that a pipeline requires is the sum of its friction losses, its local losses and any velocity head that leaves with the water. Where the flow is not given, it is the flow at which that sum equals the head available.
      es: La carga que necesita una conducción es la suma de sus pérdidas continuas, sus pérdidas localizadas y la altura de velocidad que se pierde a la salida. Cuando el caudal no es un dato, es aquel con el que esa suma iguala la carga disponible.
    equations: [friction_loss, local_loss, exit_head, required_head, available_head]
  - title: {en: Duty point, es: Punto de funcionamiento}
    text:
      en: The pumps work at the flow at which the head on their curve equals the static lift plus the losses of the line.
      es: Las bombas funcionan con el caudal para el que la altura de su curva iguala la altura geométrica más las pérdidas de la conducción.
    when: has_pump
    equations: [system_head, duty_flow]
  - title: {en: Water hammer, es: Golpe de ariete}
    text:
      en: The surge depends on whether the flow stops in less than the time that a pressure wave takes to travel along the line and back. It is added to the working pressure to give the greatest pressure.
      es: La sobrepresión depende de si el flujo se detiene en menos tiempo del que tarda la onda de presión en recorrer la conducción y volver. Sumada a la presión de trabajo, da la presión máxima.
    when: known(surge_head)
    equations: [critical_closure_time, rundown_time, instant_surge, slow_surge, surge_head]
