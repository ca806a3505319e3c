use crate::charts::Presentation;
use crate::study::analyses::life_simulation::LifeSimulationFindings;

pub fn present(_: &LifeSimulationFindings, _: &mut Presentation) {}
