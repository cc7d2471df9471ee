//! Which characters pdflatex can set with no package, and what stands in for the others.

/// What LaTeX's own OT1, T1 and TS1 tables declare, beyond U+00A1 to U+017E.
const DECLARED: &str = "ƒǄǅǆǇǈǉǊǋǌǍǎǏǐǑǒǓǔǢǣǦǧǨǩǪǫǰǴǵȘșȚțȲȳȷˇ˘˙˛˝ḂḃḍḞḟḠḡḥḰḱḷṃṅṇṛṣṭẎẏẐẑẞỲỳ\
    ‐‑‒–—―‖‘’‚“”„†‡…‰‱‹›※‽⁄₡₤₦₩₫€₱℃№™\u{2126}◦◯♪ﬀﬁﬂﬃﬄ";
/// The gaps in that range.
const UNDECLARED: &str = "ĦħĸĿŀŉŦŧ";

/// Each word is a small letter and then its Latin spelling.
const SPELLINGS: &str =
    "аa бb вv гg дd еe ёyo жzh зz иi йy кk лl мm нn оo пp рr сs тt уu фf хkh цts
    чch шsh щshch ъ ыy ь эe юyu яya єye іi їyi ґg ўu ђdj јj љlj њnj ћc џdz ѓgj ќkj ѕdz
    αa βv γg δd εe ζz ηi θth ιi κk λl μm νn ξx οo πp ρr σs ςs τt υy φf χch ψps ωo
    άa έe ήi ίi όo ύy ώo ϊi ϋy ΐi ΰy ħh ŧt ŀl ſs əe ơo ưu 。. 、, ，, （( ）) ：:";
/// The last of each run of Vietnamese vowels with their marks, which begin at U+1EA0.
const VOWELS: [(char, char); 6] =
    [('ặ', 'a'), ('ệ', 'e'), ('ị', 'i'), ('ợ', 'o'), ('ự', 'u'), ('ỹ', 'y')];
/// A longer row of question marks says no more, and covers the drawing.
const MOST_UNKNOWN: &str = "???";

pub fn is_latin(c: char) -> bool {
    c.is_ascii() || (('¡'..='ž').contains(&c) && !UNDECLARED.contains(c)) || DECLARED.contains(c)
}

pub fn is_greek(c: char) -> bool {
    ('Ά'..='ώ').contains(&c)
}

/// The letters of LaTeX's encoding T2A, which babel selects for Russian and its neighbours.
pub fn is_cyrillic(c: char) -> bool {
    ('Ё'..='џ').contains(&c) || "Ґґ".contains(c)
}

/// In Latin letters where there are any, and about as long as the text.
pub fn stand_in(text: &str) -> String {
    let mut out = String::new();
    for c in text.chars().filter(|&c| !is_unseen(c)) {
        let small = c.to_lowercase().next().unwrap_or(c);
        let listed = SPELLINGS.split_ascii_whitespace().find_map(|word| word.strip_prefix(small));
        let vowel = VOWELS.iter().find(|(last, _)| ('ạ'..=*last).contains(&small));
        let spelling = listed.map(String::from).or(vowel.map(|(_, vowel)| vowel.to_string()));
        match spelling {
            Some(mut spelling) => {
                if let Some(first) = spelling.get_mut(..1).filter(|_| small != c) {
                    first.make_ascii_uppercase();
                }
                out += &spelling;
            }
            None if out.ends_with(MOST_UNKNOWN) => {}
            None => out.push('?'),
        }
    }
    out
}

/// Accents that follow their letter, joiners, and the marks of direction and variation.
fn is_unseen(c: char) -> bool {
    matches!(c, '\u{300}'..='\u{36f}' | '\u{200b}'..='\u{200f}' | '\u{fe00}'..='\u{fe0f}')
}
