//! The few kinds of value that a link is made of, each written and read side by side.

use crate::geometry::gcd;

pub const DAMAGED: &str = "it is damaged or cut off";

/// The error is a sentence about the link.
pub type Read<T> = Result<T, &'static str>;

/// A real's low three bits index this, or are 7 when its 64 bits follow.
const POWERS_OF_TEN: [f64; 7] = [1.0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6];
const RAW_BITS: u64 = 7;

#[derive(Default)]
pub struct Writer(pub Vec<u8>);

pub struct Reader<'a>(pub &'a [u8]);

impl Writer {
    /// LEB128: seven bits to a byte, the lowest first.
    pub fn whole(&mut self, mut value: u64) {
        while value >= 0x80 {
            self.0.push(value as u8 | 0x80);
            value >>= 7;
        }
        self.0.push(value as u8);
    }

    pub fn count(&mut self, count: usize) {
        self.whole(count as u64);
    }

    /// Zigzag: 0, -1, 1, -2, …
    pub fn signed(&mut self, value: i64) {
        self.whole((value << 1 ^ value >> 63) as u64);
    }

    /// A short decimal takes a byte or two; any other number is kept bit for bit.
    pub fn real(&mut self, value: f64) {
        for (places, power) in (0..).zip(POWERS_OF_TEN) {
            let digits = (value * power).round() as u64;
            if digits < 1 << 53 && (digits as f64 / power).to_bits() == value.to_bits() {
                return self.whole(digits << 3 | places);
            }
        }
        self.whole(RAW_BITS);
        self.0.extend(value.to_le_bytes());
    }

    pub fn bytes(&mut self, bytes: &[u8]) {
        self.count(bytes.len());
        self.0.extend(bytes);
    }

    /// One more than the length, or 0 for none.
    pub fn optional_text(&mut self, text: Option<&str>) {
        self.count(text.map_or(0, |text| text.len() + 1));
        self.0.extend(text.unwrap_or_default().as_bytes());
    }

    /// Their number, their common divisor, then each quotient: halves take one byte each.
    pub fn multiples(&mut self, values: &[u64]) {
        let divisor = values.iter().fold(0, |divisor, &value| gcd(value, divisor)).max(1);
        self.count(values.len());
        self.whole(divisor);
        values.iter().for_each(|value| self.whole(value / divisor));
    }
}

impl<'a> Reader<'a> {
    pub fn whole(&mut self) -> Read<u64> {
        let mut value = 0;
        for shift in (0..64).step_by(7) {
            let byte = *self.0.split_off_first().ok_or(DAMAGED)?;
            value |= u64::from(byte & 0x7f) << shift;
            if byte < 0x80 {
                return Ok(value);
            }
        }
        Err(DAMAGED)
    }

    pub fn small(&mut self) -> Read<u32> {
        self.whole()?.try_into().map_err(|_| DAMAGED)
    }

    /// A number of things that follow. Each takes a byte at least, which bounds what is allocated.
    pub fn count(&mut self) -> Read<usize> {
        Some(self.small()? as usize).filter(|&count| count <= self.0.len()).ok_or(DAMAGED)
    }

    pub fn signed(&mut self) -> Read<i64> {
        self.whole().map(|zigzag| (zigzag >> 1) as i64 ^ -((zigzag & 1) as i64))
    }

    pub fn real(&mut self) -> Read<f64> {
        let whole = self.whole()?;
        if whole & 7 != RAW_BITS {
            return Ok((whole >> 3) as f64 / POWERS_OF_TEN[whole as usize & 7]);
        }
        self.take(8)?.try_into().map(f64::from_le_bytes).map_err(|_| DAMAGED)
    }

    pub fn bytes(&mut self) -> Read<&'a [u8]> {
        let length = self.count()?;
        self.take(length)
    }

    pub fn text(&mut self) -> Read<&'a str> {
        std::str::from_utf8(self.bytes()?).map_err(|_| DAMAGED)
    }

    pub fn optional_text(&mut self) -> Read<Option<String>> {
        let Some(length) = self.small()?.checked_sub(1) else { return Ok(None) };
        String::from_utf8(self.take(length as usize)?.into()).map(Some).map_err(|_| DAMAGED)
    }

    pub fn multiples(&mut self) -> Read<Vec<u64>> {
        let (count, divisor) = (self.count()?, self.whole()?);
        (0..count).map(|_| self.whole()?.checked_mul(divisor).ok_or(DAMAGED)).collect()
    }

    fn take(&mut self, length: usize) -> Read<&'a [u8]> {
        self.0.split_off(..length).ok_or(DAMAGED)
    }
}
