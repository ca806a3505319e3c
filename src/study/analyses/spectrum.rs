//! Response spectra of the records.

use crate::error::Result;
use crate::motion::spectrum::{STANDARD_DAMPING_RATIO, spectrum_g};
use crate::motion::{Intensity, Motion, Origin, ScaledSet};
use crate::numerics::sample::sorted;
use crate::numerics::{Lognormal, log_grid};
use crate::study::{Context, Plan, Warnings};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct SpectrumAnalysis {
    #[schemars(range(min = 0, max = 0.9))]
    pub damping_ratio: f64,
    /// Fifty periods from 0.05 to 4 s if left out, and the one that records are scaled at. 0 gives the peak ground acceleration.
    #[schemars(length(min = 1, max = 2000), inner(range(min = 0, max = 100)))]
    pub periods_s: Option<Vec<f64>>,
    /// Also gives the spectra once scaled to `level_g` in this way.
    pub intensity: Option<Intensity>,
    #[schemars(range(min = 0.0001, max = 100))]
    pub level_g: f64,
}

impl Default for SpectrumAnalysis {
    fn default() -> Self {
        Self { damping_ratio: STANDARD_DAMPING_RATIO, periods_s: None, intensity: None, level_g: 1.0 }
    }
}

#[derive(Debug, Clone, Serialize, JsonSchema)]
pub struct SpectrumFindings {
    pub periods_s: Vec<f64>,
    pub records: Vec<RecordSpectrum>,
    /// The geometric mean over the records.
    pub median_sa_g: Vec<f64>,
    pub scaled_median_sa_g: Option<Vec<f64>>,
}

#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
pub struct RecordSpectrum {
    pub name: String,
    pub origin: Option<Origin>,
    pub duration_s: f64,
    pub pga_g: f64,
    pub pgv_m_s: f64,
    /// As recorded.
    pub sa_g: Vec<f64>,
    /// What multiplies the record to bring it to the level.
    pub scale: Option<f64>,
}

struct Spectra {
    analysis: SpectrumAnalysis,
    periods_s: Vec<f64>,
    motions: Vec<Motion>,
    scaled: Option<ScaledSet>,
}

impl SpectrumAnalysis {
    pub(crate) fn plan(&self, context: &mut Context) -> Result<impl Plan<Findings = SpectrumFindings> + use<>> {
        let motions: Vec<Motion> = context.components()?.into_iter().map(Motion::along_x).collect();
        let scaled = match self.intensity {
            // A building's pairs are scaled together, so the structure decides.
            Some(intensity) if context.has_structure() => {
                let model = context.model()?;
                Some(context.scaled_motions(&model, intensity)?)
            }
            Some(intensity) => Some(ScaledSet::new(motions.clone(), intensity)?),
            None => None,
        };
        let periods_s = self.periods_s.clone().unwrap_or_else(|| {
            let mut periods_s = log_grid(0.05, 4.0, 50);
            if let Some(measure) = scaled.as_ref().and_then(|set| set.intensity.measure()) {
                periods_s.extend(measure.periods_s());
            }
            sorted(periods_s)
        });
        Ok(Spectra { analysis: self.clone(), periods_s, motions, scaled })
    }
}

impl Plan for Spectra {
    type Piece = Vec<RecordSpectrum>;
    type Findings = SpectrumFindings;
    const PREVIEWS: bool = true;

    fn job_count(&self) -> usize {
        self.motions.len()
    }

    fn spring_steps(&self) -> f64 {
        let samples: f64 = self.motions.iter().map(|motion| motion.duration_s() / motion.dt_s()).sum();
        samples * self.periods_s.len() as f64
    }

    fn run_job(&self, index: usize) -> Result<Self::Piece> {
        let spectra = self.motions[index].components().map(|component| {
            let record = &component.record;
            let scale = self.scaled.as_ref().and_then(|set| {
                let holder =
                    set.motions.iter().position(|motion| motion.components().any(|c| c.record.name == record.name))?;
                Some(self.analysis.level_g * set.unit_factor(holder))
            });
            RecordSpectrum {
                name: record.name.clone(),
                origin: record.origin.clone(),
                duration_s: record.duration_s(),
                pga_g: record.pga_g(),
                pgv_m_s: record.pgv_m_s(),
                sa_g: spectrum_g(record, &self.periods_s, self.analysis.damping_ratio),
                scale,
            }
        });
        Ok(spectra.collect())
    }

    fn reduce(&self, pieces: Vec<Self::Piece>, _: &mut Warnings) -> Result<SpectrumFindings> {
        let records = pieces.concat();
        let median = |scale: fn(&RecordSpectrum) -> f64| -> Vec<f64> {
            let at =
                |period: usize| records.iter().map(|record| record.sa_g[period] * scale(record)).collect::<Vec<_>>();
            (0..self.periods_s.len()).map(|period| Lognormal::fit(&at(period)).median).collect()
        };
        let scaled_median_sa_g = self.scaled.as_ref().map(|_| median(|record| record.scale.unwrap_or(1.0)));
        Ok(SpectrumFindings {
            periods_s: self.periods_s.clone(),
            median_sa_g: median(|_| 1.0),
            scaled_median_sa_g,
            records,
        })
    }
}
