//! A scenario in JSON. It is read key by key, so that every refusal names its key and its job.

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use serde_json::{Map, Value};

use super::{Family, Job, Method, PolicyId, Scenario, Time, VERSION, limits};
use crate::{Error, Result, error::quote, text};

const SCENARIO_KEYS: [&str; 11] = [
    "version", "title", "machines", "jobs", "order", "rule", "policies", "delta", "samples", "seed", "method",
];
const JOB_KEYS: [&str; 5] = ["name", "weight", "release", "after", "time"];

/// A JSON object whose values are read by key.
struct Object<'a>(&'a Map<String, Value>);

impl<'a> Object<'a> {
    fn new(what: &str, value: &'a Value) -> Result<Self> {
        value.as_object().map(Self).ok_or_else(|| mismatch(what, "an object", value))
    }

    fn only(&self, keys: &[&str]) -> Result<()> {
        let Some(key) = self.0.keys().find(|key| !keys.contains(&key.as_str())) else { return Ok(()) };
        Err(Error::new(format!("unknown key {}; the keys here are {}", quote(key), keys.join(", "))))
    }

    fn optional<T>(&self, key: &str, read: impl Fn(&str, &'a Value) -> Result<T>) -> Result<Option<T>> {
        self.0.get(key).map(|value| read(key, value)).transpose()
    }

    fn required<T>(&self, key: &str, read: impl Fn(&str, &'a Value) -> Result<T>) -> Result<T> {
        self.optional(key, read)?.ok_or_else(|| Error::at(key, format!("the key \"{key}\" is missing")))
    }
}

fn mismatch(key: &str, wanted: &str, found: &Value) -> Error {
    Error::at(key, format!("{key} must be {wanted}, not {}", text::shorten(&found.to_string(), 40)))
}

fn number(key: &str, value: &Value) -> Result<f64> {
    value.as_f64().map(|x| x + 0.0).ok_or_else(|| mismatch(key, "a finite number", value))
}

/// Text; a bare number counts, since jobs are often called 1, 2, 3.
fn name(key: &str, value: &Value) -> Result<String> {
    match value {
        Value::String(text) => Ok(text.clone()),
        Value::Number(number) => Ok(number.to_string()),
        _ => Err(mismatch(key, "text", value)),
    }
}

fn array<'a>(key: &str, value: &'a Value) -> Result<&'a Vec<Value>> {
    value.as_array().ok_or_else(|| mismatch(key, "a list", value))
}

fn numbers(key: &str, value: &Value) -> Result<Vec<f64>> {
    array(key, value)?.iter().map(|item| number(key, item)).collect()
}

fn names(key: &str, value: &Value) -> Result<Vec<String>> {
    array(key, value)?.iter().map(|item| name(key, item)).collect()
}

fn whole(least: u64, most: u64) -> impl Fn(&str, &Value) -> Result<u64> {
    move |key, value| limits::whole(key, number(key, value)?, least, most)
}

fn time(key: &str, value: &Value) -> Result<Time> {
    if value.is_string() || value.is_number() {
        return name(key, value)?.parse();
    }
    let object = Object::new(key, value)?;
    let family = Family::named(&object.required("dist", name)?)?;
    object.only(&[&["dist"], family.keys].concat())?;
    if family.name == "discrete" {
        let values = object.required("values", numbers)?;
        return Ok(Time::Discrete { values, probabilities: object.optional("probabilities", numbers)? });
    }
    let parameters = family.keys.iter().map(|key| object.required(key, number));
    family.with(&parameters.collect::<Result<Vec<_>>>()?)
}

fn job(value: &Value) -> Result<Job> {
    let object = Object::new("a job", value)?;
    object.only(&JOB_KEYS)?;
    let plain = Job::new(object.required("name", name)?, object.required("time", time)?);
    Ok(Job {
        weight: object.optional("weight", number)?.unwrap_or(plain.weight),
        release: object.optional("release", number)?.unwrap_or(plain.release),
        after: object.optional("after", names)?.unwrap_or_default(),
        ..plain
    })
}

impl Scenario {
    /// Reads the format only; [`Instance::new`](super::Instance::new) checks the values.
    pub fn from_json(json: &str) -> Result<Self> {
        limits::file_size(json.len())?;
        let value = serde_json::from_str(json.trim_start_matches('\u{feff}'));
        Self::from_value(&value.map_err(|e| Error::new(format!("the scenario is not valid JSON: {e}")))?)
    }

    /// As [`from_json`](Self::from_json), for JSON that is already parsed.
    pub fn from_value(value: &Value) -> Result<Self> {
        let object = Object::new("a scenario", value)?;
        if let Some(version) = object.optional("version", number)?
            && version != f64::from(VERSION)
        {
            let advice = if version > f64::from(VERSION) { "; open it with a newer stochsched" } else { "" };
            let found = format!("the scenario has format version {}", text::exact(version));
            return Err(Error::at(
                "version",
                format!("{found}, and this release reads version {VERSION}{advice}"),
            ));
        }
        object.only(&SCENARIO_KEYS)?;
        let machines = object.required("machines", whole(1, limits::MACHINES as u64))?;
        let listed = object.required("jobs", array)?;
        limits::job_count(listed.len())?;
        let jobs = listed.iter().enumerate().map(|(position, value)| {
            job(value).map_err(|e| e.in_job(position, &name("name", &value["name"]).unwrap_or_default()))
        });
        let plain = Self::new(machines as usize, jobs.collect::<Result<_>>()?);
        let policies = |key: &str, value| names(key, value)?.iter().map(|id| id.parse()).collect();
        let samples = object.optional("samples", whole(1, limits::SAMPLES as u64))?;
        let scenario = Self {
            title: object.optional("title", name)?,
            order: object.optional("order", names)?,
            policies: object.optional("policies", policies)?.unwrap_or(plain.policies),
            delta: object.optional("delta", number)?,
            samples: samples.map_or(plain.samples, |samples| samples as usize),
            seed: object.optional("seed", whole(0, limits::SEED))?.unwrap_or(plain.seed),
            method: object
                .optional("method", |key, value| name(key, value)?.parse())?
                .unwrap_or(plain.method),
            ..plain
        };
        match (object.optional("rule", name)?, &scenario.order) {
            (None, _) => Ok(scenario),
            (Some(rule), None) => Ok(scenario.with_rule(&rule)),
            (Some(_), Some(_)) => {
                Err(Error::at("rule", "order and rule both give the list; keep one of them"))
            }
        }
    }
}

/// Jobs, machines, and how to evaluate which policies on them.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(rename = "Scenario"))]
struct Written<'a> {
    /// The format version.
    version: u32,
    /// A heading.
    #[serde(skip_serializing_if = "Option::is_none")]
    title: Option<&'a str>,
    /// m.
    machines: usize,
    /// Their order breaks ties.
    jobs: &'a [Job],
    /// The user's priority list; the jobs as listed if neither it nor `rule` is given.
    #[serde(skip_serializing_if = "Option::is_none")]
    order: Option<&'a [String]>,
    /// An index such as `w/(mean+sd)` that orders that list, largest first.
    #[serde(skip_serializing_if = "Option::is_none")]
    rule: Option<&'a str>,
    /// Those to compare.
    policies: &'a [PolicyId],
    /// Δ of (4); the largest Var/μ² if absent.
    #[serde(skip_serializing_if = "Option::is_none")]
    delta: Option<f64>,
    /// The number of draws.
    samples: usize,
    /// The seed of every draw.
    seed: u64,
    /// Whether exact values may replace sampling.
    method: Method,
}

impl Serialize for Scenario {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        let Self {
            version,
            machines,
            delta,
            samples,
            seed,
            method,
            ref title,
            ref jobs,
            ref order,
            ref policies,
        } = *self;
        let (title, rule) = (title.as_deref(), self.rule());
        let order = order.as_deref().filter(|_| rule.is_none());
        Written { version, title, machines, jobs, order, rule, policies, delta, samples, seed, method }
            .serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Scenario {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        Self::from_value(&Value::deserialize(deserializer)?).map_err(de::Error::custom)
    }
}

impl<'de> Deserialize<'de> for Time {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        time("time", &Value::deserialize(deserializer)?).map_err(de::Error::custom)
    }
}
