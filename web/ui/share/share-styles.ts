import { css } from 'lit';

export const shareStyles = css`
  .outcome {
    position: sticky;
    bottom: -20px;
    font-weight: 500;
  }
  .outcome:not(.idle) {
    margin: 0 -24px -20px;
    padding: 12px 24px;
    background: var(--unslip-accent-soft);
  }
`;
