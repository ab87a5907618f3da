/** What has been found out about the wallet. The scenarios of one run share it. */
export class Learned {
  private readonly topics = new Map<() => unknown, unknown>();
  private readonly answers = new Map<string, Promise<unknown>>();

  /** The run's notes on a topic. A topic is a function that gives its notes as they start. */
  about<Notes>(topic: () => Notes): Notes {
    if (!this.topics.has(topic)) this.topics.set(topic, topic());
    return this.topics.get(topic) as Notes;
  }

  /** One answer serves a whole run. An experiment that gave none is left to the next scenario. */
  async answerTo<Answer>(
    question: string,
    experiment: () => Promise<Answer | undefined>,
  ): Promise<Answer | undefined> {
    const known = (await this.answers.get(question)) as Answer | undefined;
    if (known !== undefined) return known;
    const answer = experiment();
    this.answers.set(
      question,
      answer.catch(() => undefined),
    );
    return answer;
  }
}
