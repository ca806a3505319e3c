use crate::charts::Presentation;
use crate::study::analyses::site_hazard::SiteHazardFindings;

pub fn present(_: &SiteHazardFindings, _: &mut Presentation) {}
