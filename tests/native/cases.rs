//! The reference cases: results from OpenSeesPy, OpenTURNS and SciPy.

use crate::support::assert_case_holds as check;

crate::reference_cases!(test);
