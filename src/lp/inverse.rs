//! The inverse of a simplex basis, without the rows that have mass to spare.

/// A dense matrix that gains and loses a row and a column at a time.
pub struct Inverse {
    entries: Vec<f64>,
    /// The most columns that it can have.
    stride: usize,
    width: usize,
}

impl Inverse {
    pub fn new(most_columns: usize) -> Self {
        Self {
            entries: Vec::with_capacity(most_columns * most_columns),
            stride: most_columns,
            width: 0,
        }
    }

    pub fn row(&self, row: usize) -> &[f64] {
        &self.entries[row * self.stride..][..self.width]
    }

    pub fn row_mut(&mut self, row: usize) -> &mut [f64] {
        &mut self.entries[row * self.stride..][..self.width]
    }

    pub fn add_column_to(&self, sums: &mut [f64], factor: f64, column: usize) {
        let rows = self.entries.chunks_exact(self.stride);
        sums.iter_mut().zip(rows).for_each(|(sum, row)| *sum += factor * row[column]);
    }

    /// A row of zeros.
    pub fn push_row(&mut self) {
        self.entries.resize(self.entries.len() + self.stride, 0.0);
    }

    /// A column of zeros.
    pub fn push_column(&mut self) {
        self.width += 1;
    }

    /// The last row takes its place.
    pub fn swap_remove_row(&mut self, row: usize) {
        let last = self.entries.len() - self.stride;
        self.entries.copy_within(last..last + self.width, row * self.stride);
        self.entries.truncate(last);
    }

    /// The last column takes its place.
    pub fn swap_remove_column(&mut self, column: usize) {
        self.width -= 1;
        for row in self.entries.chunks_exact_mut(self.stride) {
            row[column] = row[self.width];
            row[self.width] = 0.0;
        }
    }
}

pub fn add_multiple(sums: &mut [f64], factor: f64, terms: &[f64]) {
    sums.iter_mut().zip(terms).for_each(|(sum, term)| *sum += factor * term);
}
