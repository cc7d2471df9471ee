//! A vector that is mostly zero, with a bit for each place where it may not be.

/// A set of small numbers, which can be walked in order while it grows.
#[derive(Clone, Default)]
pub struct Bits(Vec<u64>);

impl Bits {
    /// Empties it, and makes room for the numbers below `bound`.
    pub fn reset(&mut self, bound: usize) {
        self.0.clear();
        self.0.resize(bound / 64 + 1, 0);
    }

    pub fn insert(&mut self, number: usize) {
        self.0[number / 64] |= 1 << (number % 64);
    }

    /// Has no branch, since none could be predicted.
    pub fn set(&mut self, number: usize, is_in: bool) {
        let word = &mut self.0[number / 64];
        *word = *word & !(1 << (number % 64)) | u64::from(is_in) << (number % 64);
    }

    /// The least member that is at least `from`.
    pub fn next(&self, from: usize) -> Option<usize> {
        let mut at = from / 64;
        let mut word = self.0[at] & u64::MAX << (from % 64);
        while word == 0 {
            at += 1;
            word = *self.0.get(at)?;
        }
        Some(64 * at + word.trailing_zeros() as usize)
    }

    /// Takes out the greatest member. None may be above `most`.
    pub fn pop(&mut self, most: usize) -> Option<usize> {
        let at = self.0[..=most / 64].iter().rposition(|&word| word != 0)?;
        let bit = self.0[at].ilog2();
        self.0[at] ^= 1 << bit;
        Some(64 * at + bit as usize)
    }

    /// Takes out every member, in ascending order.
    pub fn drain(&mut self, mut visit: impl FnMut(usize)) {
        for (at, word) in self.0.iter_mut().enumerate() {
            let mut word = std::mem::take(word);
            while word != 0 {
                visit(64 * at + word.trailing_zeros() as usize);
                word &= word - 1;
            }
        }
    }
}

/// `N` vectors side by side, so that one pass over a matrix serves them all.
#[derive(Clone, Default)]
pub struct Sparse<const N: usize> {
    pub values: Vec<[f64; N]>,
    pub used: Bits,
}

impl<const N: usize> Sparse<N> {
    pub fn reset(&mut self, len: usize) {
        self.values.clear();
        self.values.resize(len, [0.0; N]);
        self.used.reset(len);
    }

    pub fn put(&mut self, place: usize, value: [f64; N]) {
        self.values[place] = value;
        self.used.insert(place);
    }

    pub fn take(&mut self, place: usize) -> [f64; N] {
        std::mem::replace(&mut self.values[place], [0.0; N])
    }

    /// Adds `factor` times the `terms`, and gives their number.
    #[inline(always)]
    pub fn add<T: Copy + Into<f64>>(&mut self, terms: &[(u32, T)], factor: [f64; N]) -> usize {
        let (values, used) = (&mut self.values[..], &mut self.used.0[..]);
        for &(place, term) in terms {
            let value = &mut values[place as usize];
            *value = std::array::from_fn(|lane| value[lane] + factor[lane] * term.into());
            used[place as usize / 64] |= 1 << (place % 64);
        }
        terms.len()
    }

    pub fn dot(&self, terms: &[(u32, f64)]) -> [f64; N] {
        terms.iter().fold([0.0; N], |sum, &(place, term)| {
            let value = self.values[place as usize];
            std::array::from_fn(|lane| sum[lane] + value[lane] * term)
        })
    }

    /// Empties the vector, in ascending order.
    pub fn drain(&mut self, mut visit: impl FnMut(usize, [f64; N])) {
        let values = &mut self.values[..];
        self.used.drain(|place| visit(place, std::mem::replace(&mut values[place], [0.0; N])));
    }
}
