use crate::charts::Presentation;
use crate::study::analyses::resistance_uncertainty::ResistanceUncertaintyFindings;

pub fn present(_: &ResistanceUncertaintyFindings, _: &mut Presentation) {}
