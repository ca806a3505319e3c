// Made from the Rust types by `npm run generate`. Do not edit.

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
