import type { Printer } from '../../terminal/printer';
import type { Card } from './card';

export const PRINTER_ADDRESS = 0x15;

/** The system printer's controller, /215. It is always ready, and either strobe prints. */
export class PrinterCard implements Card {
  constructor(private readonly printer: Printer) {}

  isReady(): boolean {
    return true;
  }

  output(byte: number): void {
    this.printer.receive(byte);
  }

  control(byte: number): void {
    this.printer.receive(byte);
  }
}
