//! In .xlsx, a date or a time is a count of days, and only its format tells it from a number.

const MS_IN_DAY: i64 = 86_400_000;
/// The year 9999 ends here.
const LAST_DAY: f64 = 2_958_466.0;

/// The formats that a workbook uses without listing them, those of East Asia and Thailand too.
pub fn is_built_in(format: usize) -> bool {
    matches!(format, 14..=22 | 27..=36 | 45..=47 | 50..=58 | 71..=81)
}

/// By a format's code, such as `d.m.yy`, `[h]:mm` or `#,##0.00 [$€-de-DE]`.
pub fn is_date_code(code: &str) -> bool {
    let code = code.to_ascii_lowercase();
    let (mut signs, mut letters) = (code.chars(), String::new());
    while let Some(sign) = signs.next().filter(|&sign| sign != ';') {
        match sign {
            '"' => _ = signs.find(|&sign| sign == '"'),
            '\\' | '_' | '*' => _ = signs.next(),
            '[' => {
                let inside: String = signs.by_ref().take_while(|&sign| sign != ']').collect();
                // Elapsed time; anything else is a colour, a condition or a currency.
                if inside.chars().all(|unit| "hms".contains(unit)) {
                    letters += &inside;
                }
            }
            _ => letters.push(sign),
        }
    }
    // Zeros after the seconds are their decimals.
    let before_decimals = letters.split_once("s.0").map_or(&*letters, |(before, _)| before);
    letters.contains(['d', 'm', 'y', 'h', 's']) && !before_decimals.contains(['0', '#', '?'])
}

/// As 2024-03-01, 09:30:00 or both, so that different moments are different texts.
pub fn written(days: f64, counts_from_1904: bool) -> Option<String> {
    let moment = (0.0..LAST_DAY).contains(&days).then(|| (days * MS_IN_DAY as f64).round())?;
    let (day, ms) = (moment as i64 / MS_IN_DAY, moment as i64 % MS_IN_DAY);
    let mut time = format!("{:02}:{:02}:{:02}", ms / 3_600_000, ms / 60_000 % 60, ms / 1000 % 60);
    if ms % 1000 > 0 {
        time += &format!(".{:03}", ms % 1000);
    }
    let date = match day {
        0 => return Some(time),
        _ if counts_from_1904 => date(1904, day),
        // The count includes 29 February 1900, which never was.
        ..60 => date(1900, day - 1),
        60 => "1900-02-29".into(),
        _ => date(1900, day - 2),
    };
    Some(if ms == 0 { date } else { format!("{date} {time}") })
}

/// This many days after the first of January.
fn date(first_year: i64, days: i64) -> String {
    let days_before = |year: i64| 365 * year + (year - 1) / 4 - (year - 1) / 100 + (year - 1) / 400;
    let count = days_before(first_year) + days;
    let mut year = first_year + days / 366;
    while days_before(year + 1) <= count {
        year += 1;
    }
    let february = days_before(year + 1) - days_before(year) - 337;
    let (mut month, mut day) = (1, count - days_before(year) + 1);
    for length in [31, february, 31, 30, 31, 30, 31, 31, 30, 31, 30] {
        if day <= length {
            break;
        }
        (month, day) = (month + 1, day - length);
    }
    format!("{year}-{month:02}-{day:02}")
}
