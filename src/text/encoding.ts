import { isUtf8 } from 'node:buffer';

// A file that is not UTF-8 keeps each high byte as a lone surrogate, which no
// real text holds. So bytes of any legacy encoding come back out unchanged.
const RAW_BYTE_BASE = 0xdc00;
const RAW_BYTE = /([\udc80-\udcff])/u;

/** The text of a file as an editor may have saved it. */
export function decode(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (buffer[0] === 0xff && buffer[1] === 0xfe) return new TextDecoder('utf-16le').decode(buffer);
  if (buffer[0] === 0xfe && buffer[1] === 0xff) return new TextDecoder('utf-16be').decode(buffer);
  // With no mark, UTF-16 shows by the zero half of its first ASCII characters.
  if (buffer[1] === 0 && buffer[3] === 0 && buffer[0] && buffer[2])
    return new TextDecoder('utf-16le').decode(buffer);
  if (buffer[0] === 0 && buffer[2] === 0 && buffer[1] && buffer[3])
    return new TextDecoder('utf-16be').decode(buffer);
  if (isUtf8(buffer)) return buffer.toString('utf8');
  return buffer
    .toString('latin1')
    .replace(/^\xef\xbb\xbf/, '')
    .replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(RAW_BYTE_BASE + byte.charCodeAt(0)));
}

/** The bytes to write for text that came through `decode`. */
export function encode(text: string): Buffer {
  return Buffer.concat(
    text
      .split(RAW_BYTE)
      .map((piece, index) =>
        index % 2 ? Buffer.of(piece.charCodeAt(0) - RAW_BYTE_BASE) : Buffer.from(piece),
      ),
  );
}

/** Text with no byte-order mark, LF line ends and a final newline. */
export function normalize(text: string): string {
  const lines = text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  return lines === '' || lines.endsWith('\n') ? lines : `${lines}\n`;
}
