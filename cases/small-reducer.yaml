# A 120 W two-stage helical reducer with a chain drive behind it, run in both directions.
#
# From the source: the teeth, efficiencies, load, chain, ball bearings A to F and required life.
# Worked back from its reactions: the shafts lie in one plane, on spans of 48 mm, with the meshes at 15 and 28 mm
# and the sprocket 25 mm beyond F. The chain's pitch is the one that gives the first sprocket's diameter.
# Chosen: the shafts' steps, the hands, the motor's inertia and the whole nozzle shaft.
gearfem: 1
name: Small two-stage reducer with a chain drive

shafts:
  input:
    material: steel
    origin: [-30, 0, 0]
    sections: [{length: 34, diameter: 8}, {length: 40, diameter: 10}, {length: 8, diameter: 8}]
    bearings:
      A: {at: 30, axial: both, type: deep_groove_ball, dynamic_rating: 3450, static_rating: 1370}
      B: {at: 78, type: deep_groove_ball, dynamic_rating: 3450, static_rating: 1370}
    gears:
      pinion1: {at: 45, teeth: 19, width: 7, hand: left, tip_diameter: 14.89796}
    couplings:
      motor: {at: 5, inertia: 0.0004}
  intermediate:
    material: steel
    origin: [-5, 35, 0]
    sections: [{length: 10, diameter: 10}, {length: 38, diameter: 12}, {length: 10, diameter: 10}]
    bearings:
      C: {at: 5, axial: both, type: deep_groove_ball, dynamic_rating: 5400, static_rating: 2360}
      D: {at: 53, type: deep_groove_ball, dynamic_rating: 5400, static_rating: 2360}
    gears:
      wheel2: {at: 20, teeth: 80, width: 6, hand: right, profile_shift: -0.25846, tip_diameter: 57.89483}
      pinion3: {at: 33, teeth: 17, width: 10, hand: right, profile_shift: 0.133135, tip_diameter: 19.43}
  output:
    material: steel
    origin: [-5, 73, 0]
    sections: [{length: 10, diameter: 12}, {length: 38, diameter: 16}, {length: 33, diameter: 12}]
    bearings:
      E: {at: 5, axial: both, type: deep_groove_ball, dynamic_rating: 7280, static_rating: 3100}
      F: {at: 53, type: deep_groove_ball, dynamic_rating: 7280, static_rating: 3100}
    gears:
      wheel4: {at: 33, teeth: 58, width: 9, hand: left, tip_diameter: 60.56666}
      sprocket1: {at: 78, teeth: 30, width: 5}
  # 194.6 mm from the output shaft, and 24 degrees out of the reducer's plane.
  nozzles:
    material: steel
    origin: [63, 250.776, -79.151]
    sections: [{length: 140, diameter: 20}]
    bearings:
      G: {at: 30, axial: both}
      H: {at: 120}
    gears:
      sprocket2: {at: 10, teeth: 22, width: 5}
    couplings:
      crank: {at: 140}

stages:
  first: {gears: [pinion1, wheel2], module: 0.7, helix_angle: 10, efficiency: 0.98}
  second: {gears: [pinion3, wheel4], module: 1, helix_angle: 8, efficiency: 0.98}
  chain: {type: chain, gears: [sprocket1, sprocket2], pitch: 12.1514}

load_cases:
  forward:
    input: {at: motor, speed: 1415, power: 120 W}
    output: {at: crank}
    time_share: 50%
  reverse:
    input: {at: motor, speed: -1415, power: 120 W}
    output: {at: crank}
    time_share: 50%
  # The source's reactions hold its application factor of 1.1, though its tooth forces do not.
  forward_peak:
    input: {at: motor, speed: 1415, power: 132 W}
    output: {at: crank}
    time_share: 0
  reverse_peak:
    input: {at: motor, speed: -1415, power: 132 W}
    output: {at: crank}
    time_share: 0
  # The source's own bearing loads and speeds, to check its lives apart from its forces.
  stated_load_on_A:
    input: {at: motor, speed: 1415, power: 0}
    output: {at: crank}
    loads: [{shaft: input, at: A, force: [21.13, 210, 0]}]
    time_share: 0
  stated_load_on_D:
    input: {at: motor, speed: 1410.5263, power: 0}  # 335 rpm at D
    output: {at: crank}
    loads: [{shaft: intermediate, at: D, force: [0, 656, 0]}]
    time_share: 0

limits:
  input: {bearing_life: 25000}
  intermediate: {bearing_life: 25000}
  output: {bearing_life: 25000}

# A tolerance is half the figure's last digit, unless a comment says what more it carries.
# A value that follows a slip is the right one, from the textbook formula.
hand_checks:
  # Geometry. The root of wheel2 carries the rounding of its profile shift.
  - {quantity: gears.pinion1.reference_diameter, value: 13.50517 mm, tolerance: 0.000005 mm}
  - {quantity: gears.wheel2.reference_diameter, value: 56.86389 mm, tolerance: 0.000005 mm}
  - {quantity: gears.pinion3.reference_diameter, value: 17.16707 mm, tolerance: 0.000005 mm}
  - {quantity: gears.wheel4.reference_diameter, value: 58.57 mm, tolerance: 0.005 mm}
  - {quantity: gears.pinion1.base_diameter, value: 12.6677 mm, tolerance: 0.00005 mm}
  - {quantity: gears.wheel2.base_diameter, value: 53.33767 mm, tolerance: 0.000005 mm}
  - {quantity: gears.pinion3.base_diameter, value: 16.11316 mm, tolerance: 0.000005 mm}
  - {quantity: gears.wheel4.base_diameter, value: 54.97432 mm, tolerance: 0.000005 mm}
  - {quantity: gears.pinion1.root_diameter, value: 11.75517 mm, tolerance: 0.000005 mm}
  - {quantity: gears.wheel2.root_diameter, value: 54.75204 mm, tolerance: 0.000012 mm}
  - {quantity: gears.pinion3.root_diameter, value: 14.93334 mm, tolerance: 0.000005 mm}
  - {quantity: gears.wheel4.root_diameter, value: 56.07 mm, tolerance: 0.005 mm}
  - {quantity: stages.first.working_pitch_diameters.0, value: 13.43434 mm, tolerance: 0.000005 mm}
  - {quantity: stages.first.working_pitch_diameters.1, value: 56.56566 mm, tolerance: 0.000005 mm}
  - {quantity: stages.second.working_pitch_diameters.0, value: 17.22667 mm, tolerance: 0.000005 mm}
  - {quantity: stages.second.working_pitch_diameters.1, value: 58.77333 mm, tolerance: 0.000005 mm}
  - {quantity: stages.first.reference_centre_distance, value: 35.185 mm, tolerance: 0.0005 mm}
  - {quantity: stages.second.reference_centre_distance, value: 37.869 mm, tolerance: 0.0005 mm}
  - {quantity: stages.first.transverse_pressure_angle, value: 20.28 deg, tolerance: 0.005 deg}
  - {quantity: stages.second.transverse_pressure_angle, value: 20.18 deg, tolerance: 0.005 deg}
  - {quantity: stages.first.working_pressure_angle, value: 19.44976 deg, tolerance: 0.000005 deg}
  - {quantity: stages.second.working_pressure_angle, value: 20.71335 deg, tolerance: 0.000005 deg}
  - {quantity: stages.first.fitting_profile_shift_sum, value: -0.25846, tolerance: 0.0020%}
  - {quantity: stages.second.fitting_profile_shift_sum, value: 0.133135, tolerance: 0.00038%}
  - {quantity: stages.chain.pitch_diameters.0, value: 116.25 mm, tolerance: 0.005 mm}
  - {quantity: stages.chain.pitch_diameters.1, value: 85.31 mm, tolerance: 0.005 mm,
     slip: "No one pitch gives both sprockets' diameters."}
  # Speeds and torques.
  - {quantity: stages.first.ratio, value: 4.210526, tolerance: 0.000012%}
  - {quantity: stages.second.ratio, value: 3.411765, tolerance: 0.000015%}
  - {quantity: load_cases.forward.stages.first.pitch_line_velocity, value: 1.000588 m/s, tolerance: 0.0000005 m/s}
  - {quantity: load_cases.forward.stages.second.power, value: 0.1176 kW, tolerance: 0.00005 kW}
  - {quantity: load_cases.forward.shafts.input.torque, value: 809.834 N·mm, tolerance: 0.0005 N·mm}
  - {quantity: load_cases.forward.shafts.intermediate.speed, value: -335 rpm, tolerance: 0.5 rpm,
     slip: "Uses the target ratio 4.222, where the teeth give 4.2105."}
  - {quantity: load_cases.forward.shafts.intermediate.speed, value: -336.06 rpm, tolerance: 0.005 rpm}
  - {quantity: load_cases.forward.shafts.intermediate.torque, value: 3350.737 N·mm, tolerance: 0.0005 N·mm,
     slip: "Uses the target ratio 4.222."}
  - {quantity: load_cases.forward.shafts.intermediate.torque, value: 3341.6 N·mm, tolerance: 0.05 N·mm}
  - {quantity: load_cases.forward.shafts.output.torque, value: 11230.33 N·mm, tolerance: 0.005 N·mm,
     slip: "Uses the target ratios 4.222 and 3.42."}
  - {quantity: load_cases.forward.shafts.output.torque, value: 11172.8 N·mm, tolerance: 0.05 N·mm}
  - {quantity: load_cases.forward.shafts.output.speed, value: 98 rpm, tolerance: 0.5 rpm,
     slip: "Uses the target ratio 14.439, where the teeth give 14.365."}
  - {quantity: load_cases.forward.shafts.output.speed, value: 98.50 rpm, tolerance: 0.005 rpm}
  - {quantity: load_cases.forward.shafts.nozzles.speed, value: 134 rpm, tolerance: 0.5 rpm}
  # Forces. The first two carry the diameter's rounding to 13.51 mm, 0.04%.
  - {quantity: load_cases.forward.stages.first.reference_tangential_force, value: 119.88 N, tolerance: 0.05%}
  - {quantity: load_cases.forward.stages.first.axial_force, value: 21.13 N, tolerance: 0.09%}
  - {quantity: load_cases.forward.stages.second.reference_tangential_force, value: 390.31 N, tolerance: 0.03%,
     slip: "Follows from the target ratio 4.222."}
  - {quantity: load_cases.forward.stages.second.reference_tangential_force, value: 389.31 N, tolerance: 0.005 N}
  - {quantity: load_cases.forward.stages.second.axial_force, value: 54.83 N, tolerance: 0.05%,
     slip: "Follows from the target ratio 4.222."}
  - {quantity: load_cases.forward.stages.second.axial_force, value: 54.71 N, tolerance: 0.005 N}
  - {quantity: load_cases.forward.stages.first.radial_force, value: 247.46 N, tolerance: 0.005 N,
     slip: "Divides by tan β where cos β belongs."}
  - {quantity: load_cases.forward.stages.second.radial_force, value: 1010.77 N, tolerance: 0.005 N,
     slip: "Divides by tan β where cos β belongs."}
  # Right: the torque over the working radius, times the tangent of the working pressure angle.
  - {quantity: load_cases.forward.stages.first.radial_force, value: 42.57 N, tolerance: 0.005 N}
  - {quantity: load_cases.forward.stages.second.radial_force, value: 146.70 N, tolerance: 0.005 N}
  - {quantity: load_cases.reverse.stages.first.radial_force, value: 42.57 N, tolerance: 0.005 N}
  - {quantity: load_cases.reverse.stages.second.radial_force, value: 146.70 N, tolerance: 0.005 N}
  - {quantity: load_cases.forward.stages.chain.tangential_force, value: 193.2 N, tolerance: 0.05 N,
     slip: "Follows from the target ratios."}
  - {quantity: load_cases.forward.stages.chain.tangential_force, value: 192.2 N, tolerance: 0.05 N}
  # Reactions across the shafts' plane. The source takes forces at the reference circles, up to 0.6% from the
  # working ones, and rounds to whole newtons; the places that are worked back from them are good to 1%.
  - {quantity: load_cases.forward_peak.bearings.A.force.2, value: 90 N, tolerance: 2%}
  - {quantity: load_cases.forward_peak.bearings.B.force.2, value: 41 N, tolerance: 2%}
  - {quantity: load_cases.reverse_peak.bearings.A.force.2, value: -90 N, tolerance: 2%}
  - {quantity: load_cases.reverse_peak.bearings.B.force.2, value: -41 N, tolerance: 2%}
  - {quantity: load_cases.forward_peak.bearings.C.force.2, value: -267 N, tolerance: 2%}
  - {quantity: load_cases.forward_peak.bearings.D.force.2, value: -290 N, tolerance: 2%}
  - {quantity: load_cases.reverse_peak.bearings.C.force.2, value: 267 N, tolerance: 2%}
  - {quantity: load_cases.reverse_peak.bearings.D.force.2, value: 290 N, tolerance: 2%}
  - {quantity: load_cases.forward_peak.bearings.E.force.2, value: 123 N, tolerance: 2%}
  - {quantity: load_cases.forward_peak.bearings.F.force.2, value: 400 N, tolerance: 2%}
  - {quantity: load_cases.reverse_peak.bearings.E.force.2, value: -123 N, tolerance: 2%,
     slip: "Turns the chain's pull round with the motor, but a chain only pulls."}
  - {quantity: load_cases.reverse_peak.bearings.F.force.2, value: -400 N, tolerance: 2%,
     slip: "Turns the chain's pull round with the motor, but a chain only pulls."}
  - {quantity: load_cases.forward_peak.bearings.A.radial_force, value: 210.23 N, tolerance: 0.005 N,
     slip: "Follows from the wrong radial force."}
  - {quantity: load_cases.forward_peak.bearings.D.radial_force, value: 656.5 N, tolerance: 0.05 N,
     slip: "Follows from the wrong radial forces."}
  - {quantity: load_cases.forward_peak.bearings.F.radial_force, value: 1038.15 N, tolerance: 0.005 N,
     slip: "Follows from the wrong radial force."}
  - {quantity: load_cases.reverse_peak.shafts.output.max_deflection, value: 0.015 mm, tolerance: 0.0005 mm,
     slip: "Follows from the wrong radial force, and is passed against a limit of 0.014 mm."}
  # Lives are right for the source's loads, but not for the reducer's.
  - {quantity: load_cases.stated_load_on_A.bearings.A.life, value: 52226.59 h, tolerance: 0.005 h}
  - {quantity: load_cases.stated_load_on_D.bearings.D.life, value: 27751 h, tolerance: 0.5 h}
  - {quantity: load_cases.forward_peak.bearings.A.life, value: 52227 h, tolerance: 0.5 h,
     slip: "Follows from the wrong radial force."}
  - {quantity: load_cases.forward_peak.bearings.D.life, value: 27751 h, tolerance: 0.5 h,
     slip: "Follows from the wrong radial forces."}
