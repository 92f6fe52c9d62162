//! Random lines in the formats that the `validators` benchmark lacks.

use crate::harness::random::Random;
use crate::samples::{self, domain, path, word};

/// A number of one to `digits` digits, each length as likely as another.
pub fn number(random: &mut Random, digits: u32) -> usize {
    let length = random.number(1..=digits as usize) as u32;
    random.number(10_usize.pow(length - 1)..=10_usize.pow(length) - 1)
}

pub fn host_port(random: &mut Random) -> String {
    let host = if random.percent(25) { samples::ipv4(random) } else { domain(random) };
    let any = random.number(1024..=65535);
    format!("{host}:{}", random.pick(&[22, 80, 443, 8080, any, any]))
}

pub fn request_line(random: &mut Random) -> String {
    let method = random.pick(&["GET", "GET", "GET", "HEAD", "POST", "PUT", "DELETE"]);
    format!("{method} {} HTTP/{}", path(random), random.pick(&["1.1", "1.1", "1.0"]))
}

pub fn access_log(random: &mut Random) -> String {
    let agent = match random.number(0..=3) {
        0 => format!("{}/{} (+https://{})", word(random), samples::semver(random), domain(random)),
        _ => format!(
            "Mozilla/5.0 ({}) {}/{}.0",
            random.pick(&["X11; Linux x86_64", "Windows NT 10.0; Win64; x64", "Android 14; Mobile"]),
            random.pick(&["Gecko/20100101 Firefox", "AppleWebKit/537.36 (KHTML, like Gecko) Chrome"]),
            random.number(90..=140),
        ),
    };
    format!("{} \"{agent}\"", samples::log_line(random))
}

pub fn program_log(random: &mut Random) -> String {
    let level = random.pick(&["DEBUG", "INFO", "INFO", "INFO", "WARN", "ERROR"]);
    let (module, message) = (random.joined(1..=3, "::", word), random.joined(8..=18, " ", word));
    format!("{} {level} {module} - {message}", samples::timestamp(random))
}

pub fn geometry(random: &mut Random) -> String {
    let [width, height, left, top] = [4; 4].map(|digits| number(random, digits));
    format!("{width}x{height}+{left}+{top}")
}

pub fn setting(random: &mut Random) -> String {
    let value = match random.number(0..=3) {
        0 => number(random, 6).to_string(),
        1 => path(random),
        2 => domain(random),
        _ => word(random),
    };
    format!("{}{}{value}", random.joined(1..=3, "_", word), random.pick(&["=", " = "]))
}

pub fn duration(random: &mut Random) -> String {
    let mut part = |chance, digits, unit| {
        if random.percent(chance) { format!("{}{unit}", number(random, digits)) } else { String::new() }
    };
    part(50, 3, 'h') + &part(70, 2, 'm') + &part(100, 3, 's')
}
