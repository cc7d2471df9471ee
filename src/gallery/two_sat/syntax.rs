//! Reads clauses as people write them: in words, symbols, code, LaTeX or DIMACS.

use std::fmt;

use crate::error::Error;

/// A literal before its variable is numbered.
#[derive(Clone, Copy)]
pub struct Written<'a> {
    pub name: &'a str,
    pub value: bool,
}

impl fmt::Display for Written<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", if self.value { "" } else { "¬" }, self.name)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Token {
    Name,
    Not,
    /// A prime or a bar, which negates the name before it.
    Bar,
    Or,
    And,
    Open,
    Close,
    /// A comma or a line break: it ends a clause, but not inside brackets or after an "or".
    Pause,
    Space,
}

/// Each token's spellings, a longer one before any that it starts with.
const SPELLINGS: [(Token, &str); 8] = [
    (Token::Not, r"¬ ! ~ - − – not \neg \lnot \overline \bar"),
    (Token::Bar, "' ’ ′ \u{304} \u{305}"),
    (Token::Or, r"∨ || | + \/ or \vee \lor"),
    (Token::And, r"∧ && & * · ^ /\ ; and \wedge \land 0"),
    (Token::Open, "( [ {"),
    (Token::Close, ") ] }"),
    (Token::Pause, ", \n \r"),
    (Token::Space, "$ . \u{feff} \\left \\right"),
];

/// The first token of a text that is not empty, and its length; `None` for a stray character.
fn token(text: &str) -> Option<(Token, usize)> {
    let word = text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len());
    for (token, spellings) in SPELLINGS {
        for spelling in spellings.split(' ') {
            let start = if word > 0 { Some(&text[..word]) } else { text.get(..spelling.len()) };
            if start.is_some_and(|start| start.eq_ignore_ascii_case(spelling)) {
                return Some((token, spelling.len()));
            }
        }
    }
    let space = text.chars().next().filter(|c| c.is_whitespace());
    space.map(|c| (Token::Space, c.len_utf8())).or((word > 0).then_some((Token::Name, word)))
}

#[derive(Default)]
struct Reader<'a> {
    clauses: Vec<Vec<Written<'a>>>,
    clause: Vec<Written<'a>>,
    /// For each open bracket, whether it wraps one negated name, as in `\bar{x}`.
    brackets: Vec<bool>,
    negations: usize,
    after_or: bool,
}

impl<'a> Reader<'a> {
    /// The error completes a sentence whose subject is the token.
    fn take(&mut self, token: Token, text: &'a str) -> Result<(), &'static str> {
        let wraps_name = self.brackets.last() == Some(&true);
        match token {
            Token::Space => {}
            Token::Or | Token::And if wraps_name => {
                return Err("is inside a negation, and only a variable can be negated");
            }
            Token::Name => {
                self.clause.push(Written { name: text, value: self.negations.is_multiple_of(2) });
                (self.negations, self.after_or) = (0, false);
            }
            Token::Not => self.negations += 1,
            Token::Bar => self.clause.last_mut().ok_or("must follow a variable")?.value ^= true,
            Token::Or if self.clause.is_empty() || self.after_or || self.negations > 0 => {
                return Err("must stand between two literals; clauses are joined by \"and\"");
            }
            Token::Or => self.after_or = true,
            Token::And if !self.brackets.is_empty() && !self.clause.is_empty() => {
                return Err("is inside a clause, whose literals are joined by \"or\"");
            }
            Token::Open => self.brackets.push(self.negations > 0),
            Token::Close if self.brackets.pop().ok_or("closes no bracket")? => {}
            Token::Pause if self.after_or || !self.brackets.is_empty() => {}
            Token::And | Token::Close | Token::Pause => self.end_clause()?,
        }
        Ok(())
    }

    fn end_clause(&mut self) -> Result<(), &'static str> {
        if self.after_or || self.negations > 0 {
            return Err("comes where a variable should be");
        }
        // A lone v between two literals is the ∨ of a plain keyboard.
        if let [_, Written { name: "v" | "V", value: true }, _] = self.clause[..] {
            self.clause.remove(1);
        }
        if !self.clause.is_empty() {
            self.clauses.push(std::mem::take(&mut self.clause));
        }
        Ok(())
    }
}

/// The clauses of a text, of any length.
pub fn clauses(text: &str) -> Result<Vec<Vec<Written<'_>>>, Error> {
    let is_header = |line: &str| line.trim_start().starts_with("p cnf");
    let dimacs = text.lines().any(is_header);
    let mut reader = Reader::default();
    for (number, line) in (1..).zip(text.split_inclusive('\n')) {
        if dimacs && (is_header(line) || line.trim_start().starts_with(['c', '%'])) {
            continue;
        }
        let mut at = 0;
        while let Some(first) = line[at..].chars().next() {
            let found = token(&line[at..]);
            let word = &line[at..at + found.map_or(first.len_utf8(), |(_, length)| length)];
            let taken = match found {
                Some((token, _)) => reader.take(token, word),
                None => Err("is not a variable, a bracket, \"not\", \"or\" or \"and\""),
            };
            taken.map_err(|cause| {
                let place = format!("line {number}, column {}", line[..at].chars().count() + 1);
                Error::input(place, format!("{word:?} {cause}"))
            })?;
            at += word.len();
        }
    }
    if !reader.brackets.is_empty() {
        return Err(Error::input("the end of the formula", "a bracket is still open"));
    }
    reader
        .end_clause()
        .map_err(|_| Error::input("the end of the formula", "a variable is missing"))?;
    Ok(reader.clauses)
}
