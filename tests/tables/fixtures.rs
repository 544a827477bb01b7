//! The sample files, each against what its folder's `expected.json` says.

use crate::support::*;
use serde_json::Value;
use stochsched::{Instance, table::Import};

/// The error of a mean or a variance that is computed from a distribution's parameters.
const TOLERANCE: f64 = 1e-9;

fn assert_jobs(file: &str, import: &Import, wanted: &[Value]) {
    let instance = Instance::new(&import.scenario).unwrap();
    assert_eq!((instance.len(), instance.machines, import.is_table), (wanted.len(), 1, true), "{file}");
    for ((job, law), wanted) in import.scenario.jobs.iter().zip(&instance.laws).zip(wanted) {
        assert_eq!(wanted["name"], job.name, "{file}");
        assert_eq!(wanted["after"], Value::from(job.after.clone()), "{file}");
        for (key, found) in
            [("mean", law.mean), ("variance", law.variance), ("weight", job.weight), ("release", job.release)]
        {
            assert!(
                (found - wanted[key].as_f64().unwrap()).abs() < TOLERANCE,
                "{file}: {key} of {}",
                job.name
            );
        }
    }
}

#[test]
fn every_fixture_is_read_as_expected() {
    for (folder, count) in [("tables", 13), ("tables-varied", 20)] {
        let expected: Value = serde_json::from_slice(&data(&format!("{folder}/expected.json"))).unwrap();
        assert_eq!(expected.as_object().unwrap().len(), count);
        for (file, wanted) in expected.as_object().unwrap() {
            let bytes = data(&format!("{folder}/{file}"));
            if let Some(cause) = wanted["error_names"].as_str() {
                assert_has(&refuse(bytes).message, cause);
            } else if let Some(word) = wanted["error_or_warning_names"].as_str() {
                let said = reading(bytes, "{}")
                    .result
                    .map_or_else(|refusal| refusal.message, |import| import.warnings.join("\n"));
                assert_has(&said, word);
            } else {
                let import = open(bytes);
                assert_jobs(file, &import, wanted["jobs"].as_array().unwrap());
                assert_warns(&import, wanted["warns_of"].as_str().unwrap_or_default());
            }
        }
    }
}
