import { css } from 'lit';

export const questionsStyles = css`
  .questions {
    position: relative;
    display: grid;
    grid-column: 2;
    align-items: center;
  }
  .questions.kept {
    min-height: 102px;
    margin-block: 4px 6px;
  }
  .questions > .hint {
    /* Most searches of small plans end before this would be read. */
    animation: wait 0.4s step-end;
  }
  @keyframes wait {
    from {
      visibility: hidden;
    }
  }
  .question {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-content: space-between;
    /* Its buttons stay put when the verdict beside it grows. */
    align-self: start;
    gap: 8px;
    min-height: inherit;
    padding: 12px 10px 12px 14px;
    border-radius: var(--unslip-radius);
    background: var(--unslip-accent-soft);
  }
  .question[aria-busy='true'] {
    opacity: 0.5;
  }
  .question > .icon {
    margin-top: 0.18em;
    color: var(--unslip-accent);
  }
  /* Unseen copies of all questions give it the height of the longest, so that turning to another moves nothing. */
  .question-text {
    display: grid;
    padding-inline-end: 6px;
    overflow-wrap: anywhere;
  }
  .question-text > * {
    grid-area: 1 / 1;
  }
  .question-text > span {
    visibility: hidden;
  }
  .question-text > span::before {
    content: attr(data-asks) ' ';
    font-weight: 600;
  }
  .question-text > span::after {
    content: attr(data-gain);
  }
  .question > .line {
    grid-column: 2;
    align-items: start;
  }
  .question .next {
    flex: none;
    gap: 2px;
    color: var(--unslip-accent);
  }
  /* Beside the verdict, a question that comes or goes moves nothing. */
  @container (min-width: 1100px) {
    .verdict:has(.questions.kept, .questions > .link) {
      grid-template-columns: auto minmax(0, 1fr) min(42%, 560px);
      padding-inline-end: 12px;
    }
    .questions,
    .questions.kept {
      grid-area: 1 / 3 / span 2;
      margin: -6px 0 0;
    }
    .questions.kept {
      min-height: 123px;
    }
    .questions > :is(.hint, .link) {
      justify-self: end;
      margin-inline-end: 12px;
    }
  }
  @container (max-width: 640px) {
    .questions {
      grid-column: span 2;
    }
    .questions.kept {
      min-height: 172px;
    }
    .question {
      padding-inline: 12px 6px;
    }
    .question > .line {
      grid-column: span 2;
    }
  }
`;
