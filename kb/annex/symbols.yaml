# The symbols that the annex uses for the variables of every type and formula. An underscore starts the subscript.
# A type's own file may add to them or replace them. A variable with no symbol is written in words.
symbols:
  flow: Q
  velocity: V
  diameter: D
  length: L
  slope: S
  area: A
  depth: y
  width: B
  height: H
  barrels: N
  wetted_perimeter: P
  hydraulic_radius: R
  top_width: T
  manning_n: n
  strickler_k: K_s
  kutter_m: m
  bazin_gamma: γ
  hazen_williams_c: C
  chezy_c: C
  roughness: ε
  viscosity: ν
  reynolds: Re
  froude: Fr
  friction_factor: f
  friction_slope: J
  shear_stress: τ
  critical_depth: y_c
  conjugate_depth: y_2
  specific_energy: E
  upstream_invert: z_1
  downstream_invert: z_2
  thickness: e
  elastic_modulus: E
  discharge_coefficient: C_d
  head: H
  wave_speed: c
  unit_flow: q
  angle: α
  radius: r

constants:
  g: {symbol: g, title: {en: acceleration of gravity, es: aceleración de la gravedad}}
  pi: {symbol: π, title: π}
  water_density: {symbol: ρ, title: {en: density of water, es: densidad del agua}}

functions:
  volume_at: {symbol: W, title: {en: volume stored at a level, es: volumen almacenado a una cota}}
  level_at: {symbol: Z, title: {en: level at which a volume is stored, es: cota a la que se almacena un volumen}}
  head_at: {symbol: H_c, title: {en: head on the maker's curve at a flow, es: altura de la curva del fabricante para un caudal}}
  intensity: {symbol: I, title: {en: intensity of the design rain for a duration, es: intensidad de la lluvia de cálculo para una duración}}
  egg_area: {symbol: A_o, title: {en: wetted area of an egg-shaped section, es: área mojada de un ovoide}}
  egg_perimeter: {symbol: P_o, title: {en: wetted perimeter of an egg-shaped section, es: perímetro mojado de un ovoide}}
