//! A vector that is mostly zero, and knows where it is not.

pub struct Sparse {
    values: Vec<f64>,
    is_listed: Vec<bool>,
    /// The first `count` are the places that were added to.
    listed: Vec<u32>,
    count: usize,
}

impl Sparse {
    pub fn new(len: usize) -> Self {
        let listed = vec![0; len + 1];
        Self { values: vec![0.0; len], is_listed: vec![false; len], listed, count: 0 }
    }

    pub fn clear(&mut self) {
        for &place in &self.listed[..std::mem::take(&mut self.count)] {
            (self.values[place as usize], self.is_listed[place as usize]) = (0.0, false);
        }
    }

    /// Has no branch, since none could be predicted.
    pub fn add(&mut self, places: &[u32], amount: f64) {
        let mut count = self.count;
        for &place in places {
            self.values[place as usize] += amount;
            self.listed[count] = place;
            count += usize::from(!std::mem::replace(&mut self.is_listed[place as usize], true));
        }
        self.count = count;
    }

    pub fn entries(&self) -> impl ExactSizeIterator<Item = (usize, f64)> {
        self.listed[..self.count].iter().map(|&place| (place as usize, self.values[place as usize]))
    }
}

/// Lists the `values` that are larger than `dust` in size, each with its place.
pub fn gather(values: &[f64], dust: f64, entries: &mut Vec<(usize, f64)>) {
    entries.resize(values.len(), (0, 0.0));
    let mut count = 0;
    for (place, &value) in values.iter().enumerate() {
        entries[count] = (place, value);
        count += usize::from(value.abs() > dust);
    }
    entries.truncate(count);
}
