// Made from the Rust types by `npm run generate`. Do not edit.

/**
 * The answer to a study. Equal studies give equal bytes.
 */
export type Report = {
  warnings: Warnings;
  seed: number;
  woodshake_version: string;
  study: Study;
} & (
  | (SpectrumFindings & {
      kind: "spectrum";
    })
  | (CyclicFindings & {
      kind: "cyclic";
    })
  | (WallFindings & {
      kind: "wall";
    })
  | (SpringFitFindings & {
      kind: "spring_fit";
    })
  | (ModesFindings & {
      kind: "modes";
    })
  | (PushoverFindings & {
      kind: "pushover";
    })
  | (ResponseFindings & {
      kind: "response";
    })
  | (StripesFindings & {
      kind: "stripes";
    })
  | (IdaFindings & {
      kind: "ida";
    })
  | (CollapseMarginFindings & {
      kind: "collapse_margin";
    })
  | (CollapseRiskFindings & {
      kind: "collapse_risk";
    })
  | (ResistanceUncertaintyFindings & {
      kind: "resistance_uncertainty";
    })
  | (DriftReliabilityFindings & {
      kind: "drift_reliability";
    })
  | (DuctilityDemandFindings & {
      kind: "ductility_demand";
    })
  | (DuctilityReliabilityFindings & {
      kind: "ductility_reliability";
    })
  | (ResponseSurfaceFindings & {
      kind: "response_surface";
    })
  | (LifetimeLossFindings & {
      kind: "lifetime_loss";
    })
  | (LifeSimulationFindings & {
      kind: "life_simulation";
    })
  | (SnowFitFindings & {
      kind: "snow_fit";
    })
  | (SiteHazardFindings & {
      kind: "site_hazard";
    })
  | (HouseFindings & {
      kind: "house";
    })
);
/**
 * What was extrapolated or assumed, each said once.
 */
export type Warnings = string[];
/**
 * What is shaken.
 */
export type Structure =
  | {
      kind: "oscillator";
      mass_kg: number;
      height_mm?: number;
      /**
       * Viscous damping, on the initial stiffness.
       */
      damping_ratio?: number;
      /**
       * Whether the weight, acting through the drift, adds to the overturning.
       */
      p_delta?: boolean;
      spring: Spring;
      /**
       * Multiplies the wall's strength and stiffness.
       */
      strength_factor?: number;
      /**
       * Multiplies the mass.
       */
      mass_factor?: number;
    }
  | {
      kind: "building";
      /**
       * Rayleigh damping on the initial stiffness, exact in modes 1 and 3.
       */
      damping_ratio?: number;
      /**
       * Whether the weight, acting through the drift, adds to the overturning.
       */
      p_delta?: boolean;
      /**
       * From the ground up.
       */
      storeys: Storey[];
      /**
       * Multiplies every wall's strength and stiffness.
       */
      strength_factor?: number;
      /**
       * Multiplies every floor's mass.
       */
      mass_factor?: number;
    }
  | {
      kind: "preset";
      name: Preset;
      /**
       * Multiplies every wall's strength and stiffness.
       */
      strength_factor?: number;
      /**
       * Multiplies every mass.
       */
      mass_factor?: number;
    }
  | {
      kind: "ida_results";
      curves: ImportedCurve[];
    };
/**
 * How a wall resists racking.
 */
export type Spring =
  | {
      kind: "curee";
      /**
       * Where the envelope's asymptote meets the force axis.
       */
      f0_kn: number;
      /**
       * Where the pinching lines meet the force axis.
       */
      f1_kn: number;
      /**
       * Displacement at the greatest force.
       */
      du_mm: number;
      /**
       * Initial stiffness.
       */
      k0_kn_mm: number;
      /**
       * Slope of the envelope's asymptote, over the initial stiffness.
       */
      r1: number;
      /**
       * Slope past the greatest force, over the initial stiffness.
       */
      r2: number;
      /**
       * Unloading slope, over the initial stiffness.
       */
      r3: number;
      /**
       * Pinching slope, over the initial stiffness.
       */
      r4: number;
      /**
       * How fast the reloading slope falls with past displacement.
       */
      alpha: number;
      /**
       * Reloading aims at this many times the furthest past displacement.
       */
      beta: number;
      /**
       * The share of the greatest force under which the envelope does not fall.
       */
      residual_ratio?: number;
    }
  | {
      kind: "bilinear";
      /**
       * Initial stiffness.
       */
      k0_kn_mm: number;
      yield_kn: number;
      /**
       * Slope after yield, over the initial stiffness; 0 is elastic-perfectly-plastic.
       */
      hardening?: number;
    }
  | {
      kind: "nailed_wall";
      /**
       * Lengths of the full-height segments between openings. Sheathing above and below an opening is ignored.
       */
      segments_mm?: number[];
      /**
       * Each segment is covered from one end, and its last panel is cut to fit.
       */
      panel_width_mm?: number;
      /**
       * Rows of panels of equal height, with blocking between them.
       */
      panel_rows?: number;
      thickness_mm?: number;
      /**
       * The default is an assumed value for oriented strand board.
       */
      shear_modulus_mpa?: number;
      stud_spacing_mm?: number;
      /**
       * Nail spacing along a panel's edges.
       */
      edge_spacing_mm?: number;
      /**
       * Nail spacing along the studs inside a panel.
       */
      field_spacing_mm?: number;
      nail?: Curee;
      /**
       * Whether hold-downs stop the wall from lifting. Without them it keeps 70% of its strength (Yin 2010, assumed there).
       */
      anchored?: boolean;
    }
  | {
      kind: "catalogue";
      /**
       * List one twice for both faces.
       */
      sheathings: Sheathing[];
      /**
       * The sum of the full-height segments.
       */
      length_mm: number;
      /**
       * Whether hold-downs stop the wall from lifting. Without them it keeps 70% of its strength (Yin 2010, assumed there).
       */
      anchored?: boolean;
    };
/**
 * A wall covering.
 */
export type Sheathing =
  | "osb_6in"
  | "osb_4in"
  | "osb_3in"
  | "osb_2in"
  | "gypsum"
  | "plaster"
  | "stucco_with_gypsum"
  | "siding"
  | "cripple_stucco"
  | "cripple_stucco_braced"
  | "cripple_siding"
  | "cripple_siding_braced";
/**
 * A direction in plan.
 */
export type Axis = "x" | "y";
/**
 * A structure from the papers.
 */
export type Preset =
  | "yin_wall"
  | "yin_house_a"
  | "yin_house_a_conventional"
  | "yin_house_b"
  | "yin_house_b_conventional"
  | "gu_noakes_wall"
  | "gu_two_storey"
  | "gu_four_storey";
/**
 * A built-in set of records.
 */
export type Suite = "p695-far-field" | "p695-near-field";
/**
 * How records shake a building. An oscillator takes each component in turn.
 */
export type Direction = "pairs" | "pairs_turned" | "x" | "y";
/**
 * What to compute.
 */
export type Analysis =
  | {
      kind: "spectrum";
      damping_ratio?: number;
      /**
       * Fifty periods from 0.05 to 4 s if left out.
       */
      periods_s?: number[] | null;
      /**
       * Also gives the spectra once scaled to `level_g` in this way.
       */
      intensity?: Intensity | null;
      level_g?: number;
    }
  | {
      kind: "cyclic";
      /**
       * The path, which starts undamaged. Its steps should be short beside the loops.
       */
      displacements_mm: number[];
      /**
       * Which wall of a building, counted from 0 through the storeys from the ground up.
       */
      wall?: number;
    }
  | {
      kind: "wall";
      /**
       * Which wall of a building, counted from 0 through the storeys from the ground up.
       */
      wall?: number;
    }
  | {
      kind: "spring_fit";
      /**
       * In the order of the test, from its undamaged start.
       */
      displacements_mm: number[];
      forces_kn: number[];
    }
  | {
      kind: "modes";
      /**
       * How many, longest period first. A building has three for each floor.
       */
      count?: number;
    }
  | {
      kind: "pushover";
      along?: Axis;
      /**
       * The push ends when a wall reaches this drift.
       */
      end_drift?: number;
    }
  | {
      kind: "response";
      shocks: Shock[];
      intensity?: Intensity;
      /**
       * Free vibration after each shock, which counts in its peak; six first periods if left out.
       */
      rest_s?: number | null;
      collapse_drift?: number;
      /**
       * At most this many points of each shock's history are reported; 0 for none. Peaks use every step.
       */
      history_points?: number;
    }
  | {
      kind: "stripes";
      intensity?: Intensity;
      levels_g: number[];
      /**
       * A run that reaches this drift has collapsed.
       */
      collapse_drift?: number;
    }
  | {
      kind: "ida";
      intensity?: Intensity;
      /**
       * A run that reaches this drift has collapsed.
       */
      collapse_drift?: number;
      capacity?: CapacityRule;
      /**
       * Even levels between zero and collapse. More of them find narrower islands of early collapse.
       */
      fill_levels?: number;
      /**
       * The capacity is bracketed to this share of itself.
       */
      tolerance?: number;
      /**
       * The hunt for collapse gives up here.
       */
      max_level_g?: number;
    }
  | {
      kind: "collapse_margin";
    }
  | {
      kind: "collapse_risk";
    }
  | {
      kind: "resistance_uncertainty";
    }
  | {
      kind: "drift_reliability";
    }
  | {
      kind: "ductility_demand";
    }
  | {
      kind: "ductility_reliability";
    }
  | {
      kind: "response_surface";
    }
  | {
      kind: "lifetime_loss";
      intensity?: Intensity;
      hazard: Hazard;
      damage?: DamageRule;
      /**
       * The period over which losses add up.
       */
      years?: number;
      /**
       * A loss at time t counts `(1 + rate)^-t`.
       */
      discount_rate?: number;
      /**
       * The cost of replacing the house, in any currency.
       */
      value?: number | null;
      /**
       * How many lifetimes are simulated.
       */
      lives?: number;
    }
  | {
      kind: "life_simulation";
    }
  | {
      kind: "snow_fit";
    }
  | {
      kind: "site_hazard";
    }
  | {
      kind: "house";
    };
/**
 * What a level of shaking means, and so how records are scaled to it.
 */
export type Intensity =
  | {
      kind: "sa";
      /**
       * The structure's first period if left out.
       */
      period_s?: number | null;
    }
  | {
      kind: "pga";
    }
  | {
      kind: "pgv";
    }
  | {
      kind: "p695";
      /**
       * The structure's first period if left out.
       */
      period_s?: number | null;
    };
/**
 * Where on an IDA curve the capacity lies.
 */
export type CapacityRule =
  | {
      kind: "drift_limit";
      /**
       * The collapse drift if left out.
       */
      drift?: number | null;
    }
  | {
      kind: "slope";
      ratio?: number;
    };
/**
 * How often each level of shaking is exceeded at the site.
 */
export type Hazard =
  | {
      kind: "preset";
      site: Site;
    }
  | {
      kind: "zip";
      zip: string;
      /**
       * Mean shear-wave velocity of the top 30 m; 760 is rock.
       */
      vs30_m_s?: number;
    }
  | {
      kind: "power_law";
      /**
       * The annual rate at 1 g.
       */
      k0: number;
      k: number;
      /**
       * The weakest shaking that counts as an event.
       */
      min_g?: number;
    }
  | {
      kind: "code_values";
      /**
       * Exceeded with a probability of 10% in 50 years.
       */
      ten_percent_g: number;
      /**
       * Exceeded with a probability of 2% in 50 years.
       */
      two_percent_g: number;
      /**
       * The weakest shaking that counts as an event; the level of once in ten years if left out.
       */
      min_g?: number | null;
    }
  | {
      kind: "type_two";
      /**
       * Location.
       */
      u_g: number;
      /**
       * Shape.
       */
      k: number;
      years?: number;
      /**
       * The rate of all earthquakes, which sets the weakest one.
       */
      events_per_year?: number;
    }
  | {
      kind: "table";
      levels_g: number[];
      annual_rates: number[];
    };
/**
 * A place with a built-in hazard curve.
 */
export type Site =
  | "los_angeles"
  | "san_francisco"
  | "seattle"
  | "salt_lake_city"
  | "boston"
  | "yin_los_angeles"
  | "yin_seattle"
  | "yin_boston"
  | "yin_st_louis"
  | "yin_stampede";
/**
 * How drift becomes damage and cost.
 */
export type DamageRule = {
  kind: "whole_building";
  /**
   * The drift at which each damage state is reached half the time.
   */
  median_drifts?: number[];
  dispersion?: number;
  /**
   * Each state's repair cost over the value.
   */
  loss_ratios?: number[];
  collapse_drift?: number;
};
/**
 * An oscillator or a building, described in full.
 */
export type Description =
  | {
      kind: "oscillator";
      mass_kg: number;
      height_mm?: number;
      /**
       * Viscous damping, on the initial stiffness.
       */
      damping_ratio?: number;
      /**
       * Whether the weight, acting through the drift, adds to the overturning.
       */
      p_delta?: boolean;
      spring: Spring;
      /**
       * Multiplies the wall's strength and stiffness.
       */
      strength_factor?: number;
      /**
       * Multiplies the mass.
       */
      mass_factor?: number;
    }
  | {
      kind: "building";
      /**
       * Rayleigh damping on the initial stiffness, exact in modes 1 and 3.
       */
      damping_ratio?: number;
      /**
       * Whether the weight, acting through the drift, adds to the overturning.
       */
      p_delta?: boolean;
      /**
       * From the ground up.
       */
      storeys: Storey[];
      /**
       * Multiplies every wall's strength and stiffness.
       */
      strength_factor?: number;
      /**
       * Multiplies every floor's mass.
       */
      mass_factor?: number;
    };
/**
 * How a run ended. A numerical failure is never counted as a collapse.
 */
export type Ending = "survived" | "collapsed" | "diverged";

/**
 * A question for Woodshake: a structure, ground motions and an analysis.
 */
export interface Study {
  /**
   * The version of this format.
   */
  version?: number;
  title?: string | null;
  /**
   * Notes for readers; it changes no result.
   */
  description?: string | null;
  structure?: Structure | null;
  /**
   * The P-695 far-field suite if left out.
   */
  records?: Records | null;
  /**
   * Equal seeds give equal results.
   */
  seed?: number;
  solver?: Solver | null;
  analysis: Analysis;
}
/**
 * A pinched, degrading spring for nails and wood shear walls.
 */
export interface Curee {
  /**
   * Where the envelope's asymptote meets the force axis.
   */
  f0_kn: number;
  /**
   * Where the pinching lines meet the force axis.
   */
  f1_kn: number;
  /**
   * Displacement at the greatest force.
   */
  du_mm: number;
  /**
   * Initial stiffness.
   */
  k0_kn_mm: number;
  /**
   * Slope of the envelope's asymptote, over the initial stiffness.
   */
  r1: number;
  /**
   * Slope past the greatest force, over the initial stiffness.
   */
  r2: number;
  /**
   * Unloading slope, over the initial stiffness.
   */
  r3: number;
  /**
   * Pinching slope, over the initial stiffness.
   */
  r4: number;
  /**
   * How fast the reloading slope falls with past displacement.
   */
  alpha: number;
  /**
   * Reloading aims at this many times the furthest past displacement.
   */
  beta: number;
  /**
   * The share of the greatest force under which the envelope does not fall.
   */
  residual_ratio?: number;
}
/**
 * A storey's walls and the floor or roof on top of them.
 */
export interface Storey {
  height_mm?: number;
  mass_kg: number;
  /**
   * Its x and y in plan.
   *
   * @minItems 2
   * @maxItems 2
   */
  mass_centre_mm: [number, number];
  /**
   * For an even rectangle, its diagonal over the square root of 12.
   */
  gyration_radius_mm: number;
  /**
   * Replaces the analysis's collapse drift in this storey, as a cripple wall needs.
   */
  collapse_drift?: number | null;
  walls: Wall[];
}
/**
 * A spring on a line in plan.
 */
export interface Wall {
  along: Axis;
  /**
   * The y of a wall along x, or the x of a wall along y.
   */
  offset_mm: number;
  spring: Spring;
}
/**
 * One record's peak drift at each level. A drift at or above the analysis's collapse drift is a collapse.
 */
export interface ImportedCurve {
  name: string;
  levels_g: number[];
  peak_drift: number[];
}
/**
 * The ground motions: a suite, imported records, or both.
 */
export interface Records {
  /**
   * The far-field suite if there are no imported records either.
   */
  suite?: Suite | null;
  /**
   * They follow the suite's.
   */
  imported?: Record[];
  /**
   * The names of the records to use; all if empty.
   */
  only?: string[];
  direction?: Direction;
}
/**
 * A ground acceleration history at even steps.
 */
export interface Record {
  name: string;
  /**
   * Time between samples.
   */
  dt_s: number;
  acceleration_g: number[];
  /**
   * Two records with the same label are the horizontal components of one motion.
   */
  pair?: string | null;
  /**
   * The earthquake and the site, which epsilon needs.
   */
  origin?: Origin | null;
}
/**
 * Where a record comes from.
 */
export interface Origin {
  magnitude: number;
  /**
   * Closest distance to the rupture.
   */
  distance_km: number;
  /**
   * Mean shear-wave velocity of the top 30 m.
   */
  vs30_m_s: number;
  /**
   * Whether the fault is a thrust or reverse one.
   */
  reverse_fault?: boolean;
  /**
   * The earthquake and the station, in words.
   */
  description?: string | null;
}
/**
 * Settings for checking the solver. They are not needed in ordinary use.
 */
export interface Solver {
  /**
   * Shortens the time step, which otherwise follows from the structure's periods and is at most 0.005 s.
   */
  max_step_s?: number | null;
  /**
   * Runs one analysis at a time in double precision, instead of in SIMD lanes.
   */
  plain?: boolean;
}
/**
 * One record, at a scale or at a level.
 */
export interface Shock {
  /**
   * A name as reports list it. For a pair, either component's will do.
   */
  record: string;
  /**
   * Multiplies the record as recorded; 1 if there is no level either.
   */
  scale?: number | null;
  level_g?: number | null;
}
export interface SpectrumFindings {
  periods_s: number[];
  records: RecordSpectrum[];
  /**
   * The geometric mean over the records.
   */
  median_sa_g: number[];
  scaled_median_sa_g?: number[] | null;
}
export interface RecordSpectrum {
  name: string;
  origin?: Origin | null;
  duration_s: number;
  pga_g: number;
  pgv_m_s: number;
  /**
   * As recorded.
   */
  sa_g: number[];
  /**
   * What multiplies the record to bring it to the level.
   */
  scale?: number | null;
}
export interface CyclicFindings {
  displacements_mm: number[];
  force_kn: number[];
  /**
   * The work done on the wall.
   */
  energy_kn_mm: number;
}
/**
 * The wall as the solver uses it: with its layers, its anchorage and the structure's strength factor.
 */
export interface WallFindings {
  initial_stiffness_kn_mm: number;
  strength_kn: number;
  monotonic: Trace;
  cyclic: Trace;
  /**
   * For a nailed wall: its nail model, anchored and before any factor.
   */
  nailed?: NailedFindings | null;
}
/**
 * A force-displacement curve that starts undamaged.
 */
export interface Trace {
  displacements_mm: number[];
  forces_kn: number[];
}
export interface NailedFindings {
  /**
   * The first 60.
   */
  panels: PanelOutline[];
  initial_stiffness_kn_mm: number;
  strength_kn: number;
  monotonic: Trace;
  /**
   * The CUREE protocol's reference displacement.
   */
  reference_mm: number;
  fit: SpringFitFindings;
}
/**
 * A panel's lower left corner along the segments laid end to end, its size, and its nails from that corner.
 */
export interface PanelOutline {
  segment: number;
  /**
   * @minItems 2
   * @maxItems 2
   */
  corner_mm: [number, number];
  /**
   * @minItems 2
   * @maxItems 2
   */
  size_mm: [number, number];
  nails_mm: [number, number][];
}
export interface SpringFitFindings {
  spring: Spring;
  /**
   * Root-mean-square error of force, over the greatest force.
   */
  rms_error_ratio: number;
  /**
   * The fitted spring's work along the path, over the given curve's.
   */
  energy_ratio?: number | null;
  given: Trace;
  fitted_forces_kn: number[];
}
export interface ModesFindings {
  /**
   * With P-delta where it is on.
   */
  modes: ModeShape[];
  mass_kg: number;
  /**
   * The ground storey's strength over the whole weight, in the weaker direction.
   */
  strength_g: number;
  walls: WallSummary[];
  structure: Description;
}
export interface ModeShape {
  period_s: number;
  /**
   * The shares of the mass that the mode moves along x and along y.
   *
   * @minItems 2
   * @maxItems 2
   */
  mass_shares: [number, number];
  /**
   * For each floor: x, y, and rotation times the radius of gyration. The largest value is 1.
   */
  floors: [number, number, number][];
}
export interface WallSummary {
  /**
   * Counted from 0.
   */
  storey: number;
  along: Axis;
  offset_mm: number;
  stiffness_kn_mm: number;
  /**
   * The sum of its layers' strengths.
   */
  strength_kn: number;
}
/**
 * Under forces shaped like the mode that moves most mass in that direction.
 */
export interface PushoverFindings {
  along: Axis;
  roof_mm: number[];
  base_shear_kn: number[];
  /**
   * The largest of any wall.
   */
  peak_drift: number[];
  strength_kn: number;
  /**
   * The strength over the weight.
   */
  strength_g: number;
}
export interface ResponseFindings {
  shocks: ShockResponse[];
  /**
   * From the ground up.
   */
  storey_heights_mm: number[];
}
/**
 * Once a shock collapses the structure or diverges, the later ones have the same outcome and are not run.
 */
export interface ShockResponse {
  record: string;
  scale: number;
  outcome: Ending;
  ended_at_s?: number | null;
  /**
   * The collapse drift for a collapse.
   */
  peak_drift?: number | null;
  residual_drift?: number | null;
  wall_drifts?: number[] | null;
  storey_drifts?: number[] | null;
  floor_accelerations_g?: number[] | null;
  history?: ShockHistory | null;
}
export interface ShockHistory {
  dt_s: number;
  ground_x_g: number[];
  ground_y_g?: number[] | null;
  /**
   * Relative to the ground, at each mass centre.
   */
  floors: FloorHistory[];
  /**
   * The wall that drifts most, counted from 0 through the storeys.
   */
  wall: number;
  drift: number[];
  displacement_mm: number[];
  force_kn: number[];
}
export interface FloorHistory {
  x_mm: number[];
  y_mm?: number[] | null;
  rotation_rad?: number[] | null;
}
export interface StripesFindings {
  intensity: Intensity;
  levels_g: number[];
  records: RecordStripes[];
  /**
   * Of the runs at each level.
   */
  collapsed_shares: Estimate[];
  fractiles: Fractiles;
  /**
   * Absent unless two or more records collapse.
   */
  fragility?: Fragility | null;
}
/**
 * A value for each level, or null where the run gave none.
 */
export interface RecordStripes {
  name: string;
  /**
   * What multiplies the record to bring it to a level of 1.
   */
  unit_scale: number;
  outcomes: Ending[];
  /**
   * The collapse drift for a collapse.
   */
  peak_drift: (number | null)[];
  residual_drift: (number | null)[];
  /**
   * The largest absolute acceleration of any floor.
   */
  peak_acceleration_g: (number | null)[];
  /**
   * For a building.
   */
  demands?: (PeakDemands | null)[] | null;
}
export interface PeakDemands {
  /**
   * Each wall's, through the storeys from the ground up.
   */
  wall_drifts: number[];
  /**
   * The largest of each storey's walls.
   */
  storey_drifts: number[];
  /**
   * The largest drift that any wall keeps once the motion is over.
   */
  residual_drift: number;
  /**
   * Absolute, at each floor's mass centre, the larger of x and y.
   */
  floor_accelerations_g: number[];
}
/**
 * A sampled figure.
 */
export interface Estimate {
  value: number;
  standard_error: number;
}
/**
 * The drifts that 16%, 50% and 84% of the records stay under at each level.
 */
export interface Fractiles {
  levels_g: number[];
  drift_16: number[];
  drift_50: number[];
  drift_84: number[];
}
export interface Fragility {
  median_g: number;
  /**
   * Standard deviation of the capacity's logarithm.
   */
  dispersion: number;
  /**
   * From the limited number of records.
   */
  median_standard_error_g: number;
  dispersion_standard_error: number;
  points: FragilityPoints;
  band: ConfidenceBand;
  /**
   * Absent unless five or more capacities are known, and all of them exactly.
   */
  kolmogorov_smirnov?: KolmogorovSmirnov | null;
}
export interface FragilityPoints {
  capacities_g: number[];
  probabilities: number[];
}
/**
 * The fitted curve with its 95% confidence limits.
 */
export interface ConfidenceBand {
  levels_g: number[];
  fitted: number[];
  lower: number[];
  upper: number[];
}
/**
 * At 5% significance.
 */
export interface KolmogorovSmirnov {
  statistic: number;
  /**
   * The classical value, which Yin uses.
   */
  critical_value: number;
  rejected: boolean;
  /**
   * Lilliefors' stricter value, which allows for parameters fitted to the same points.
   */
  lilliefors_critical_value: number;
}
export interface IdaFindings {
  intensity: Intensity;
  collapse_drift: number;
  records: RecordCurve[];
  fractiles: Fractiles;
  /**
   * Absent unless two or more records reach their capacity.
   */
  fragility?: Fragility | null;
}
/**
 * Straight between its points, from the origin. It may weave, and may survive a level above one that collapses it.
 */
export interface RecordCurve {
  name: string;
  /**
   * Rising.
   */
  levels_g: number[];
  /**
   * The collapse drift where the run collapsed.
   */
  peak_drift: number[];
  collapsed: boolean[];
  /**
   * Levels at which the numbers overflowed. They are no collapses, and are left out of the curve.
   */
  diverged_levels_g: number[];
  /**
   * Absent if the curve ends below it.
   */
  capacity_g?: number | null;
  capacity_drift?: number | null;
}
export interface CollapseMarginFindings {}
export interface CollapseRiskFindings {}
export interface ResistanceUncertaintyFindings {}
export interface DriftReliabilityFindings {}
export interface DuctilityDemandFindings {}
export interface DuctilityReliabilityFindings {}
export interface ResponseSurfaceFindings {}
/**
 * Ratios are shares of the value.
 */
export interface LifetimeLossFindings {
  /**
   * By integration, and not discounted.
   */
  expected_annual_loss_ratio: number;
  /**
   * From the limited number of records.
   */
  expected_annual_loss_standard_error: number;
  /**
   * In the currency of the value.
   */
  expected_annual_loss?: number | null;
  /**
   * The discounted mean over the period, from the simulated lives. Its standard error is in `period`.
   */
  mean_loss_ratio: number;
  /**
   * The same mean by integration.
   */
  integrated_mean_loss_ratio: number;
  /**
   * The chance of any loss in the period. Its standard error is in `period`.
   */
  probability_of_loss: number;
  years: number;
  value?: number | null;
  event_exceedance: EventExceedance;
  period: LossDistribution;
  hazard: HazardCurve;
  ida: IdaFindings;
}
/**
 * How often one event costs each share of the value, or more. The last is collapse.
 */
export interface EventExceedance {
  loss_ratios: number[];
  annual_rates: number[];
  /**
   * From the limited number of records.
   */
  standard_errors: number[];
}
/**
 * Losses are shares of the value.
 */
export interface LossDistribution {
  lives: number;
  mean: Estimate;
  probability_of_loss: Estimate;
  percentiles: Percentile[];
  histogram: Histogram;
  exceedance: Exceedance;
}
export interface Percentile {
  probability: number;
  loss_ratio: Estimate;
}
export interface Histogram {
  edges: number[];
  shares: number[];
}
/**
 * The probability that a life's loss is above each ratio.
 */
export interface Exceedance {
  loss_ratios: number[];
  probabilities: number[];
  standard_errors: number[];
}
/**
 * Straight between its points on log-log axes, and past the last one. Shaking under the first level is no event.
 * A last rate of zero ends the curve, which is then straight on plain axes down to it.
 */
export interface HazardCurve {
  levels_g: number[];
  annual_rates: number[];
}
export interface LifeSimulationFindings {}
export interface SnowFitFindings {}
export interface SiteHazardFindings {}
export interface HouseFindings {}
